% Queens: every way to place them, by choosing a row and testing it.

take(X, [X|Xs], Xs).
take(X, [Y|Xs], [Y|Ys]) :- take(X, Xs, Ys).

place([], Board, Board).
place(Rows, Placed, Board) :-
    take(Row, Rows, Left), safe(Placed, Row, 1), place(Left, [Row|Placed], Board).

safe([], _, _).
safe([Queen|Queens], Row, Distance) :-
    Queen =\= Row+Distance, Queen =\= Row-Distance,
    Next is Distance+1, safe(Queens, Row, Next).

boards(Boards) :- numlist(1, 10, Rows), findall(B, place(Rows, [], B), Boards).

main :- boards(_), boards(Boards), length(Boards, N), Boards = [First|_], write(N-First), nl.
