% A database query: joins over some thousands of facts.

:- dynamic employee/3, department/2, manages/2.

fill :-
    forall(between(1, 50, D), (Floor is D mod 7, assertz(department(D, Floor)))),
    forall(between(1, 2000, E),
           (   D is E*17 mod 50+1, Pay is 1000+E*7919 mod 997, Boss is E//8+1,
               assertz(employee(E, D, Pay)), assertz(manages(Boss, E))
           )).

% E earns just more than a colleague, whose boss works on their floor.
rival(E, Other) :-
    department(D, Floor), employee(E, D, Pay), employee(Other, D, Less),
    Pay > Less, Pay-Less < 200,
    manages(Boss, Other), employee(Boss, Elsewhere, _), department(Elsewhere, Floor).

main :- fill, forall(between(1, 22, _), findall(E-O, rival(E, O), _)),
    findall(E-O, rival(E, O), All), length(All, N), write(N), nl.
