% Takeuchi's function: deep recursion on small integers.

tak(X, Y, Z, A) :-
    (   X =< Y
    ->  A = Z
    ;   X1 is X-1, Y1 is Y-1, Z1 is Z-1,
        tak(X1, Y, Z, P), tak(Y1, Z, X, Q), tak(Z1, X, Y, R), tak(P, Q, R, A)
    ).

main :- tak(24, 16, 8, A), write(A), nl.
