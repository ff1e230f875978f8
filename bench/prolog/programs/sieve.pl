% The sieve of Eratosthenes, kept in the database by assert and retract.

:- dynamic candidate/1, prime/1.

sift(Most) :- retract(candidate(P)), !, assertz(prime(P)),
    From is P*P, strike(From, P, Most), sift(Most).
sift(_).

strike(N, _, Most) :- N > Most, !.
strike(N, P, Most) :- ( retract(candidate(N)) -> true ; true ), M is N+P, strike(M, P, Most).

primes(Most, Count) :-
    retractall(prime(_)), forall(between(2, Most, N), assertz(candidate(N))),
    sift(Most), findall(P, prime(P), Ps), length(Ps, Count).

main :- forall(between(1, 12, _), primes(10000, _)), primes(10000, N), write(N), nl.
