% Japanese: case phrases come in any order before their verb, and a clause may
% stand before the noun that it describes. Words are separated by spaces.
% Try: 猫 が 赤い 魚 を 食べる

文(文(V, Roles)) --> 格句列(Roles), 動詞(V, Frame), { 満たす(Roles, Frame) }.

格句列([]) --> [].
格句列([Case = N | Roles]) --> 名詞句(N), 助詞(Case), 格句列(Roles).

名詞句(N) --> 名詞(N).
名詞句(修飾(A, N)) --> 形容詞(A), 名詞句(N).
名詞句(連体(S, N)) --> 文(S), 名詞(N).

助詞(主体) --> [が].
助詞(対象) --> [を].
助詞(場所) --> [で].

名詞(猫) --> [猫].
名詞(魚) --> [魚].
名詞(庭) --> [庭].
形容詞(赤い) --> [赤い].
動詞(食べる, [主体, 対象, 場所]) --> [食べる].
動詞(泳ぐ, [主体, 場所]) --> [泳ぐ].

% Each role fills a different slot of the verb's frame.
満たす([], _).
満たす([Case = _ | Roles], Frame) :- select(Case, Frame, Rest), 満たす(Roles, Rest).
