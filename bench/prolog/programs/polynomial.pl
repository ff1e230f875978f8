% Powers of 1+x+y+z. A polynomial is a number, or poly(Variable, Terms) with
% terms Exponent-Coefficient in rising order.

add(poly(V, As), poly(V, Bs), poly(V, Cs)) :- !, add_terms(As, Bs, Cs).
add(poly(V, As), poly(W, Bs), poly(V, Cs)) :- V @< W, !, add_terms(As, [0-poly(W, Bs)], Cs).
add(A, poly(V, Bs), poly(V, Cs)) :- !, add_terms([0-A], Bs, Cs).
add(poly(V, As), B, poly(V, Cs)) :- !, add_terms(As, [0-B], Cs).
add(A, B, C) :- C is A+B.

add_terms([], Bs, Bs) :- !.
add_terms(As, [], As) :- !.
add_terms([E-A|As], [E-B|Bs], [E-C|Cs]) :- !, add(A, B, C), add_terms(As, Bs, Cs).
add_terms([E-A|As], [F-B|Bs], [E-A|Cs]) :- E < F, !, add_terms(As, [F-B|Bs], Cs).
add_terms(As, [B|Bs], [B|Cs]) :- add_terms(As, Bs, Cs).

times(poly(V, As), poly(V, Bs), poly(V, Cs)) :- !, times_terms(As, Bs, Cs).
times(poly(V, As), poly(W, Bs), poly(V, Cs)) :- V @< W, !, scale(As, 0-poly(W, Bs), Cs).
times(A, poly(V, Bs), poly(V, Cs)) :- !, scale(Bs, 0-A, Cs).
times(poly(V, As), B, poly(V, Cs)) :- !, scale(As, 0-B, Cs).
times(A, B, C) :- C is A*B.

times_terms([], _, []).
times_terms([A|As], Bs, Cs) :- scale(Bs, A, Ps), times_terms(As, Bs, Qs), add_terms(Ps, Qs, Cs).

scale([], _, []).
scale([E-A|As], F-B, [G-C|Cs]) :- G is E+F, times(A, B, C), scale(As, F-B, Cs).

power(0, _, 1) :- !.
power(N, P, R) :- M is N-1, power(M, P, Q), times(P, Q, R).

% The value where every variable is 1.
total(poly(_, []), 0) :- !.
total(poly(V, [_-A|As]), N) :- !, total(A, X), total(poly(V, As), Y), N is X+Y.
total(N, N).

base(poly(x, [0-poly(y, [0-poly(z, [0-1, 1-1]), 1-1]), 1-1])).

main :- base(P), forall(between(1, 45, _), power(15, P, _)),
    power(15, P, R), total(R, N), write(N), nl.
