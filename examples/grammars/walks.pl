% Children walking, after the paper on DCG and BUP, with agreement added. Compare
% --engine dcg --listing with --engine bup --listing.
% Try: a child walks

s([s, Subject, Predicate]) --> np(Subject, Number), vp(Predicate, Number).
np([np, Det, Noun], Number) --> det(Det, Number), noun(Noun, Number).
np([np, Noun], plural) --> noun(Noun, plural).
np([np, john], singular) --> [john].
vp([vp, Verb], Number) --> vi(Verb, Number).

det(a, singular) --> [a].
noun(child, singular) --> [child].
noun(children, plural) --> [children].
vi(walk, plural) --> [walk].
vi(walks, singular) --> [walks].
