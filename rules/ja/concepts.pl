% The lexicon names the interlingua's concepts, so most elements and tags cross unchanged.

include('../shared').
@shared(@content_keys).

% These cross unchanged on the way in; on the way out, only where no rule of another file takes them.
macro(understood(Key), penalty(1, transfer_lexicon([Key, X], [Key, X]))).
@understood(det).  @understood(count).  @understood(side).  @understood(owner). @understood(whose).
@understood(reply).  @understood(frequency).  @understood(aspect).  @understood(degree).

transfer_lexicon([pronoun, P], [pronoun, P]) :-
    \+ @one_of(P, [unsaid, nothing, nobody, matter, et_cetera, favoured, sufferer, culprit, your_people]).

% Articles and the plural are not said.
macro(unsaid(Element), reverse_transfer_rule([], [Element])).
@unsaid([det, the]).  @unsaid([det, a]).  @unsaid([det, generic]).  @unsaid([count, plural]).  @unsaid([side, plural]).
reverse_transfer_lexicon([det, D], [det, D]) :- \+ @one_of(D, [the, a, generic]).
reverse_transfer_lexicon([side, S], [side, S]) :- \+ same(S, plural).

% はい before a negative statement would deny.
reverse_transfer_lexicon([reply, yes], [reply, yes]) :- context([polarity, not]).
reverse_transfer_lexicon([reply, agree], [reply, yes]) :- \+ context([polarity, not]).
reverse_transfer_lexicon([reply, disagree], [reply, no]).

% と joins what always follows; とき serves for the past, for what is to be done, and where no sentence follows.
tag_transfer_rule(whenever, when).
reverse_tag_transfer_rule(whenever, when) :-
    context([tense, present]), \+ context_above(_), \+ context(when=[focus, _]), \+ context_below([tense, past]),
    \+ (context([modal, M]), \+ same(M, can)), \+ context([stage, _]), \+ @event([take, use]),
    \+ context([polarity, not]), context_below([event, E]), \+ @one_of(E, [have, be, exist, fare, feel, sleep]),
    \+ (context_below([aspect, _]) ; context_below([hedge, _]) ; context_below(since=_) ; context_below([modal, _])).
% A clause with a question word ends in か; without one, か is "whether".
macro(asks_below, (context_below([wh, _]) ; context_below([det, which]) ; context_below([det, what_kind]) ;
                   context_below([amount, how_many]))).
tag_transfer_rule(question, that) :- @asks_below.
tag_transfer_rule(question, whether).
reverse_tag_transfer_rule(question, that) :- @asks_below, \+ context([event, think]).
% "Not since Monday": 月曜日からではありません would deny when it began.
tag_transfer_rule(none_since, since).
reverse_tag_transfer_rule(none_since, since) :-
    context([polarity, not]), \+ (context(T=_), \+ same(T, since), \+ same(T, null)),
    \+ @has([[event, _], [frequency, _], since=[clause, _]]).
penalty(1, bidirectional_tag_transfer_rule(T, T)).
