% Conditions that the other files share.

% The clause has one of these elements, or one of these events.
macro(has([Element]), context(Element)).
macro(has([Element, Next|Rest]), (context(Element) ; @has([Next|Rest]))).
macro(event([Name]), context([event, Name])).
macro(event([Name, Next|Rest]), (context([event, Name]) ; @event([Next|Rest]))).
macro(one_of(X, [Value]), same(X, Value)).
macro(one_of(X, [Value, Next|Rest]), (same(X, Value) ; @one_of(X, [Next|Rest]))).
macro(personal(P), @one_of(P, [i, you, he, she, we, they])).

% The act of this clause, or of the one above it.
macro(is(Element), (context(Element) ; context_above(Element))).
macro(asked, (@is([act, ask]) ; @is([act, check]) ; @is([act, instruct]) ; @is([act, request]))).
macro(told, @is([act, tell])).
macro(directed, @has([[act, instruct], [act, request]])).
macro(denied, @has([[polarity, not], [polarity, partial]])).
macro(two_verbs,
      (context_beside([event, _]) ; context([event, First]), context([event, Second]), \+ same(First, Second))).
% The phrase under this tag is a symptom or a condition.
macro(ailing(T), @has([T=[symptom, _], T=[condition, _]])).
