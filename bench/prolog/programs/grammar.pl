% A definite clause grammar, which finds every reading of an ambiguous sentence.

sentence(s(NP, VP)) --> noun_phrase(N, NP), verb_phrase(N, VP).

noun_phrase(N, np(D, Noun, PPs)) --> determiner(N, D), noun(N, Noun), modifiers(PPs).

verb_phrase(N, vp(V, NP, PPs)) --> verb(N, V), noun_phrase(_, NP), modifiers(PPs).

modifiers([]) --> [].
modifiers([pp(P, NP)|PPs]) --> [P], { preposition(P) }, noun_phrase(_, NP), modifiers(PPs).

determiner(_, the) --> [the].
determiner(one, a) --> [a].

noun(one, W) --> [W], { forms(W, _) }.
noun(many, W) --> [Ws], { forms(W, Ws) }.

verb(one, see) --> [sees].
verb(many, see) --> [see].

forms(owl, owls).
forms(hill, hills).
forms(lamp, lamps).
forms(tree, trees).

preposition(on).
preposition(by).
preposition(with).

words([the, owls, see, a, lamp, on, the, hill, by, the, trees, with, a, lamp, on, a, tree,
       by, the, hills, with, the, owl, on, the, lamps, by, a, hill]).

readings(N) :- words(Ws), findall(x, phrase(sentence(_), Ws), All), length(All, N).

main :- forall(between(1, 25, _), readings(_)), readings(N), write(N), nl.
