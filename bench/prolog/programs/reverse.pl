% Naive reverse: a list is turned round by appending at each step.

join([], Ys, Ys).
join([X|Xs], Ys, [X|Zs]) :- join(Xs, Ys, Zs).

backwards([], []).
backwards([X|Xs], Ys) :- backwards(Xs, Zs), join(Zs, [X], Ys).

turn(0, List, List) :- !.
turn(N, List, Result) :- backwards(List, Turned), M is N-1, turn(M, Turned, Result).

main :- numlist(1, 40, List), turn(10001, List, [A, B|_]), write(A-B), nl.
