% A meta-interpreter, which counts the steps of a proof in Peano's arithmetic.

:- dynamic sum/3, product/3, factorial/2.

sum(z, N, N).
sum(s(M), N, s(K)) :- sum(M, N, K).

product(z, _, z).
product(s(M), N, P) :- product(M, N, Q), sum(N, Q, P).

factorial(z, s(z)).
factorial(s(N), F) :- factorial(N, G), product(s(N), G, F).

prove(true, N, N) :- !.
prove((A, B), N0, N) :- !, prove(A, N0, N1), prove(B, N1, N).
prove(Goal, N0, N) :- clause(Goal, Body), N1 is N0+1, prove(Body, N1, N).

steps(N) :- prove(factorial(s(s(s(s(s(s(z)))))), _), 0, N).

main :- forall(between(1, 500, _), steps(_)), steps(N), write(N), nl.
