% English with number agreement and relative clauses, giving logical forms.
% A noun phrase is a function of what is said about it: np(Number, X, Scope, Form).
% Try: every dog that chases a cat sleeps

sentence(Form) --> np(Number, X, Scope, Form), vp(Number, X, Scope).

np(sg, Name, Scope, Scope) --> [Name], { person(Name) }.
np(Number, X, Scope, Form) --> det(Number, X, Class, Scope, Form), nominal(Number, X, Class).

nominal(Number, X, Class) --> noun(Number, X, Class).
nominal(Number, X, and(Class, More)) --> noun(Number, X, Class), relative(Number, X, More).

relative(Number, X, Form) --> [that], vp(Number, X, Form).
relative(_, X, Form) --> [that], np(Number, Y, Scope, Form), transitive(Number, Y, X, Scope).

vp(Number, X, Form) --> intransitive(Number, X, Form).
vp(Number, X, Form) --> transitive(Number, X, Y, Scope), np(_, Y, Scope, Form).

det(sg, X, Class, Scope, all(X, implies(Class, Scope))) --> [every].
det(pl, X, Class, Scope, all(X, implies(Class, Scope))) --> [all].
det(sg, X, Class, Scope, exists(X, and(Class, Scope))) --> [a].
det(_, X, Class, Scope, exists(X, and(Class, Scope))) --> [some].

noun(sg, X, dog(X)) --> [dog].
noun(pl, X, dog(X)) --> [dogs].
noun(sg, X, cat(X)) --> [cat].
noun(pl, X, cat(X)) --> [cats].
noun(sg, X, mouse(X)) --> [mouse].
noun(pl, X, mouse(X)) --> [mice].

intransitive(sg, X, sleep(X)) --> [sleeps].
intransitive(pl, X, sleep(X)) --> [sleep].

transitive(sg, X, Y, chase(X, Y)) --> [chases].
transitive(pl, X, Y, chase(X, Y)) --> [chase].
transitive(sg, X, Y, like(X, Y)) --> [likes].
transitive(pl, X, Y, like(X, Y)) --> [like].

person(alice).
person(bob).
