% A calculator. Left recursion makes - and / group to the left, so the dcg
% engine refuses it.
% Try: 20 - 2 * ( 3 + 4 ) - 1

sum(V) --> sum(A), [+], product(B), { V is A + B }.
sum(V) --> sum(A), [-], product(B), { V is A - B }.
sum(V) --> product(V).

product(V) --> product(A), [*], power(B), { V is A * B }.
product(V) --> product(A), [/], power(B), { B =\= 0, V is A // B }.
product(V) --> power(V).

power(V) --> primary(A), [^], power(B), { V is A ^ B }.
power(V) --> primary(V).

primary(V) --> [V], { integer(V) }.
primary(V) --> ['('], sum(V), [')'].
