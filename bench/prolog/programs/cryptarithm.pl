% CROSS + ROADS = DANGER and DONALD + GERALD = ROBERT, a column at a time.

pick(X, [X|Xs], Xs).
pick(X, [Y|Xs], [Y|Ys]) :- pick(X, Xs, Ys).

digit(X, Free, Free) :- nonvar(X), !.
digit(X, Free, Left) :- pick(X, Free, Left).

columns([], [], [], 0, _).
columns([A|As], [B|Bs], [C|Cs], Carry, Free0) :-
    digit(A, Free0, Free1), digit(B, Free1, Free2), digit(C, Free2, Free),
    Sum is A+B+Carry, C =:= Sum mod 10, Next is Sum//10,
    columns(As, Bs, Cs, Next, Free).

sum(Xs, Ys, Zs) :-
    reverse(Xs, As), reverse(Ys, Bs), reverse(Zs, Cs),
    columns(As, Bs, Cs, 0, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]).

answer([D, A, N, G, E, R]) :-
    sum([0, _C, R, O, S, S], [0, R, O, A, D, S], [D, A, N, G, E, R]), D > 0.
answer([R, O, B, E, R, T]) :-
    sum([D, O, _N, A, L, D], [_G, E, R, A, L, D], [R, O, B, E, R, T]).

main :- forall(between(1, 40, _), findall(A, answer(A), _)),
    findall(A, answer(A), All), write(All), nl.
