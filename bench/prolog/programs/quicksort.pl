% Quicksort, with a difference list, of pseudo-random numbers.

numbers(0, _, []) :- !.
numbers(N, Seed, [X|Xs]) :-
    X is (Seed*1103+12345) mod 65521, M is N-1, numbers(M, X, Xs).

quick([], Rest, Rest).
quick([Pivot|Xs], Sorted, Rest) :-
    split(Xs, Pivot, Low, High), quick(Low, Sorted, [Pivot|More]), quick(High, More, Rest).

split([], _, [], []).
split([X|Xs], Pivot, [X|Low], High) :- X =< Pivot, !, split(Xs, Pivot, Low, High).
split([X|Xs], Pivot, Low, [X|High]) :- split(Xs, Pivot, Low, High).

digest([], Sum, Sum).
digest([X|Xs], Sum0, Sum) :- Sum1 is (Sum0*31+X) mod 1000003, digest(Xs, Sum1, Sum).

main :- numbers(2000, 7, Xs), forall(between(1, 60, _), quick(Xs, _, [])),
    quick(Xs, Sorted, []), digest(Sorted, 0, Sum), write(Sum), nl.
