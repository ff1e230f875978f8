% A puzzle like the zebra's, which is all unification and backtracking.
% Five boats lie in a row, each boat(Skipper, Hull, Cargo, Port, Mascot).

among(X, [X|_]).
among(X, [_|Xs]) :- among(X, Xs).

before(X, Y, [X, Y|_]).
before(X, Y, [_|Xs]) :- before(X, Y, Xs).

beside(X, Y, Row) :- before(X, Y, Row).
beside(X, Y, Row) :- before(Y, X, Row).

harbour(Row) :-
    Row = [_, _, _, _, _],
    among(boat(ada, black, _, _, _), Row),
    among(boat(ben, _, _, _, cat), Row),
    among(boat(_, grey, salt, _, _), Row),
    among(boat(cy, _, wool, _, _), Row),
    before(boat(_, teal, _, _, _), boat(_, grey, _, _, _), Row),
    among(boat(_, _, _, oslo, gull), Row),
    among(boat(_, amber, _, riga, _), Row),
    Row = [_, _, boat(_, _, tin, _, _), _, _],
    Row = [boat(di, _, _, _, _)|_],
    beside(boat(_, _, _, cork, _), boat(_, _, _, _, goat), Row),
    beside(boat(_, _, _, riga, _), boat(_, _, _, _, hen), Row),
    among(boat(_, _, figs, bari, _), Row),
    among(boat(ed, _, _, hull, _), Row),
    beside(boat(di, _, _, _, _), boat(_, white, _, _, _), Row),
    among(boat(_, _, rum, _, _), Row),
    among(boat(_, _, _, _, parrot), Row).

main :- forall(between(1, 100, _), findall(Row, harbour(Row), _)),
    findall(Who, (harbour(Row), among(boat(Who, _, _, _, parrot), Row)), All), write(All), nl.
