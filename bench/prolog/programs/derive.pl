% Symbolic derivatives: the fourth of a formula, and the size of the result.

d(U+V, X, A+B) :- !, d(U, X, A), d(V, X, B).
d(U-V, X, A-B) :- !, d(U, X, A), d(V, X, B).
d(U*V, X, A*V+U*B) :- !, d(U, X, A), d(V, X, B).
d(U/V, X, (A*V-U*B)/V^2) :- !, d(U, X, A), d(V, X, B).
d(U^N, X, N*U^M*A) :- !, integer(N), M is N-1, d(U, X, A).
d(exp(U), X, exp(U)*A) :- !, d(U, X, A).
d(log(U), X, A/U) :- !, d(U, X, A).
d(X, X, 1) :- !.
d(_, _, 0).

nth(0, F, F) :- !.
nth(N, F, G) :- d(F, x, D), M is N-1, nth(M, D, G).

size(T, N0, N) :- atomic(T), !, N is N0+1.
size(T, N0, N) :- T =.. [_|Parts], N1 is N0+1, sizes(Parts, N1, N).

sizes([], N, N).
sizes([T|Ts], N0, N) :- size(T, N0, N1), sizes(Ts, N1, N).

formula(exp(x^2+1)*log(x)/(x-3)).

main :- formula(F), forall(between(1, 1200, _), nth(4, F, _)),
    nth(4, F, G), size(G, 0, N), write(N), nl.
