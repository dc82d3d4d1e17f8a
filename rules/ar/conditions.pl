% Conditions and kinds of rule that the other files share.

% The phrase under a tag has one of these concepts.
macro(one_of(T, Key, [Name]), context(T=[Key, Name])).
macro(one_of(T, Key, [Name, Next|Rest]), (context(T=[Key, Name]) ; @one_of(T, Key, [Next|Rest]))).
macro(event(Names), @one_of(null, event, Names)).
macro(ailment(T), (context(T=[symptom, _]) ; context(T=[condition, _]))).
macro(pointer(T), @one_of(T, pronoun, [it, this])).
macro(directed, (context([act, instruct]) ; context([act, request]))).
macro(asked, (context([act, ask]) ; context([act, check]))).
% The phrase is not one that is asked for.
macro(stated(T), (\+ context(T=[wh, _]), \+ @one_of(T, det, [which, what_kind]), \+ context(T=[amount, how_many]))).
% A denial or a yes-no question, where "any" is at home.
macro(open, (context([polarity, not]) ; context([act, ask]), \+ context([wh, _]))).

% Arabic has a word of its own for a concept in some settings. It is understood as that concept in all.
macro(variant(Key, Own, Concept, Condition), reverse_transfer_lexicon([Key, Own], [Key, Concept]) :- Condition).
macro(variant(Key, Own, Concept, _), transfer_lexicon([Key, Own], [Key, Concept])).
