% Tense. Japanese has one form for present and future; the aspect of the verb and the rest of the clause decide.
% grammars/ja/verbs.regulus says which forms each Japanese tense stands for.

macro(stative, (@event([have, be, exist, need, want]) ; @has([[sensation, _], [modal, _]]))).
macro(looks_ahead, @has([time=[day, tomorrow], time=[shift, next], within=_, [timing, soon], [timing, later]])).
macro(ahead, (@looks_ahead, \+ @stative)).
macro(conditioned, (@has([when=_, whenever=_, before=_, after=_, during=_])
                   ; context(time=[daypart, _]), \+ context(time=[day, _])
                   ; context(if=_), \+ context(subj=[pronoun, _]))).
macro(habitual, (@conditioned ; @has([[frequency, _], rate=_, per=_, every=_]))).
% A clause that takes its time from the one above it.
macro(dependent, (context_above(when=_) ; context_above(if=_) ; context_above(before=[clause, _]) ;
                  context_above(after=[clause, _]) ; context_above(since=[clause, _]))).

% On the way in.
macro(simple, present).  macro(simple, nonpast).
transfer_rule([[tense, @simple], [outlook, from_now]], [[tense, future]]).
transfer_rule([[tense, @simple], [outlook, scheduled]], [[tense, present]]).
transfer_rule([[tense, future], [outlook, from_now]], [[tense, future]]).
% 今から is the future of an act, and otherwise "now".
transfer_rule([[tense, @simple], [outlook, right_now]], [[tense, future]]) :- \+ context([modal, _]).
transfer_rule([[outlook, right_now]], [time=[moment, now]]).
transfer_lexicon([tense, present], [tense, future]) :- @ahead.
transfer_lexicon([tense, present], [tense, present]).
transfer_lexicon([tense, nonpast], [tense, present]) :-
    \+ @looks_ahead, (@habitual ; context([link, relative]) ; context([phase, mada]) ; context(since=_) ;
                      context([polarity, not]), \+ context(subj=[pronoun, _])).
transfer_lexicon([tense, nonpast], [tense, future]).
transfer_lexicon([tense, nonpast], [tense, present]) :-
    context([timing, recently]) ; context([timing, otherwise]) ; context(lately=_).
% まだ食べていません is "I have not eaten yet."
transfer_lexicon([tense, continuous], [tense, past]) :- context([phase, mada]), context([polarity, not]).
% So is 今朝は食べていません.
transfer_lexicon([tense, continuous], [tense, past]) :-
    context(time=[day, today]), context([polarity, not]), @event([eat, drink, sleep, urinate, defecate, vomit]).
% After a sudden change, ている is its result: 骨折しています, 止まっています.
macro(sudden, @event([develop, be_diagnosed, injure, sprain, break, burn, die, be_injured, be_bitten, be_stung,
                      start, stop, go_away, come_back, retire, marry, lose_consciousness])).
transfer_lexicon([tense, continuous], [tense, past]) :- @sudden, \+ context([stage, _]).
% どのくらい続いていますか asks how long it has gone on.
transfer_rule([[tense, continuous], [event, last]], [[tense, present], [event, persist]], [duration:since]).
transfer_lexicon([tense, continuous], [tense, present]).
transfer_lexicon([tense, dependent], [tense, present]).
transfer_lexicon([tense, occasional], [tense, present]).
% どんな症状でしょうか is only a politer question.
transfer_lexicon([tense, future], [tense, present]) :-
    context([act, ask]), @stative, \+ @looks_ahead, \+ context([outlook, from_now]).
transfer_lexicon([tense, future], [tense, future]).
transfer_lexicon([tense, intended], [tense, future]).
% お腹がすきました is "I am hungry."
transfer_rule([[tense, past], [outlook, resulting]], [[tense, present]]) :- \+ context(time=_), \+ context(ago=_).
transfer_rule([[outlook, resulting]], []).
% 熱が出るかもしれません warns the listener or worries the speaker, and is refused.
transfer_rule([[outlook, emerging]], []) :- \+ (context([hedge, maybe]), \+ @has([[tense, past], [tense, continuous]])).
transfer_lexicon([tense, past], [tense, past]).
transfer_lexicon([tense, dependent_past], [tense, past]).
transfer_lexicon([tense, experience], [tense, past]).
transfer_rule([[tense, past_continuous]], [[tense, past], [aspect, ongoing]]) :-
    \+ context([aspect, used_to]), \+ @stative.
transfer_lexicon([tense, past_continuous], [tense, past]).
% 痛むことがあります is "It sometimes hurts"; 吸ったことがあります is "I have smoked before."
macro(asserted, (\+ context([act, ask]), \+ context([polarity, not]), \+ context([link, relative]))).
transfer_lexicon([frequency, ever], [frequency, sometimes]) :-
    context([tense, occasional]), @asserted, \+ context([frequency, sometimes]).
transfer_lexicon([frequency, ever], [timing, previously]) :- context([tense, experience]), @asserted.
transfer_rule([[frequency, ever], [frequency, F]], [[frequency, F]]) :- same(F, sometimes) ; same(F, often).
transfer_rule([[frequency, ever], [frequency, never]], [[frequency, ever]]) :- context([polarity, not]).
transfer_rule([[timing, up_to_now]], []) :- context([tense, experience]).
transfer_lexicon([timing, up_to_now], [timing, so_far]).
% これまでに吸ったことがありますか is "Have you smoked before?"
transfer_rule([[timing, before_now], [frequency, ever]], [[timing, previously]]) :-
    context([tense, experience]), context([act, ask]).
transfer_rule([[timing, before_now]], []) :- context([tense, experience]).
transfer_lexicon([timing, before_now], [timing, so_far]).
transfer_lexicon([frequency, even_once], [frequency, ever]).

% On the way out.
macro(ever_clause,
      (context([frequency, ever]), \+ context([tense, future]), context([tense, _]), \+ context([aspect, _]),
       \+ (context([modal, M]), \+ same(M, can)))).
macro(going_on, (@has([since=_, lately=_, [timing, recently], time=[moment, now], [frequency, more_often],
                       [frequency, less_often], [frequency, regularly]])
                ; \+ @stative, \+ @conditioned, \+ @event([fare, feel]), \+ context([polarity, not]),
                  @has([[phase, still], time=[day, today], manner=[manner, fairly_well], manner=[manner, normally]]))).
reverse_transfer_lexicon([tense, occasional], [tense, present]) :- @ever_clause.
reverse_transfer_lexicon([tense, experience], [tense, past]) :- @ever_clause.
reverse_transfer_lexicon([frequency, ever], [frequency, ever]) :- @ever_clause.
reverse_transfer_rule([[tense, experience], [frequency, ever], [timing, before_now]],
                      [[tense, past], [timing, previously]]) :-
    context([act, ask]), context([event, _]), \+ @stative, \+ @event([say, tell, mention, think, know, eat, sleep]),
    \+ @has([[frequency, _], [wh, _], [det, which], [det, what_kind], [aspect, _], [polarity, not], [phase, _],
             [number, _], [amount, _], time=_, ago=_, duration=_]).
reverse_transfer_lexicon([frequency, never], [frequency, ever]) :- \+ @ever_clause, context([polarity, not]).
reverse_transfer_lexicon([frequency, even_once], [frequency, ever]) :- \+ @ever_clause, \+ context([polarity, not]).
macro(not_yet, (context([phase, yet]), \+ @stative)).
macro(dependent_form,
      (@dependent, \+ @ever_clause, \+ context([link, relative]), \+ context(since=_), \+ context([aspect, _]))).
reverse_transfer_lexicon([tense, dependent], [tense, present]) :- @dependent_form.
reverse_transfer_lexicon([tense, dependent_past], [tense, past]) :- @dependent_form.
macro(present_as(Sem, Condition), reverse_transfer_rule(Sem, [[tense, present]]) :- (\+ @ever_clause, Condition)).
@present_as([[tense, nonpast], [outlook, scheduled]], @ahead).
@present_as([[tense, nonpast]], (\+ @ahead, @not_yet)).
@present_as([[tense, continuous]],
            (\+ @ahead, \+ context([phase, yet]), @going_on, \+ @sudden, \+ context([event, last]))).
@present_as([[tense, nonpast]], (\+ @ahead, \+ @going_on, \+ (@stative, \+ context([event, be])), @conditioned)).
reverse_transfer_lexicon([tense, present], [tense, present]) :- \+ @ever_clause.
reverse_transfer_lexicon([tense, continuous], [tense, past]) :- @not_yet, \+ @ever_clause, \+ context([aspect, _]).
reverse_transfer_rule([[tense, past_continuous]], [[tense, past], [aspect, ongoing]]).
reverse_transfer_rule([[tense, past_continuous], [aspect, used_to]], [[tense, past], [aspect, used_to]]).
reverse_transfer_lexicon([aspect, ongoing], [aspect, ongoing]).
reverse_transfer_lexicon([tense, past], [tense, past]) :- \+ @ever_clause.
reverse_transfer_lexicon([tense, nonpast], [tense, future]) :- @ahead.
macro(by_itself,
      (\+ @ahead, \+ @habitual, \+ context([link, relative]), \+ context([phase, still]), \+ context([phase, yet]))).
reverse_transfer_lexicon([tense, intended], [tense, future]) :-
    @by_itself, context(subj=[pronoun, i]), \+ (context([act, ask]), @stative).
reverse_transfer_lexicon([tense, future], [tense, future]) :-
    @by_itself, \+ context(subj=[pronoun, i]), \+ (context([act, ask]), @stative).
reverse_transfer_rule([[tense, nonpast], [outlook, from_now]], [[tense, future]]).

% "Must" is 必要がある for the listener, and なければならない for anyone else.
transfer_lexicon([modal, must], [modal, had_to]) :- context([tense, past]), \+ context([polarity, not]).
transfer_lexicon([modal, necessary], [modal, had_to]) :- context([tense, past]).
transfer_lexicon([modal, necessary], [modal, must]).
reverse_transfer_lexicon([modal, must], [modal, had_to]).
reverse_transfer_lexicon([modal, necessary], [modal, must]) :-
    context(subj=[pronoun, you]), \+ context([polarity, not]).

% One tries a thing out in the past, and makes an effort otherwise. 測ってみましょう is only a softer 測りましょう.
transfer_rule([[stage, try_out]], []) :- context([act, suggest]) ; context([act, offer]).
transfer_lexicon([stage, try_out], [stage, try]).
transfer_lexicon([stage, attempt], [stage, try]).
% 自分を傷つけようとしました: てみる would say that the harm was done, and as an experiment.
reverse_transfer_lexicon([stage, attempt], [stage, try]) :- context([polarity, not]) ; context([event, harm_self]).
reverse_transfer_lexicon([stage, try_out], [stage, try]) :-
    (context([tense, past]) ; context([act, request])), \+ context([event, harm_self]).

% ね with a full stop tells what the speaker is about to do or advises, and otherwise checks.
transfer_rule([[act, share], [tense, present]], [[act, tell], [tense, future]]) :-
    @event([touch, press, move, bend, straighten, lift, turn]), \+ context([modal, _]), \+ @habitual.
transfer_lexicon([act, share], [act, tell]) :-
    context([tense, nonpast]) ; context([modal, _]) ; context([outlook, O]), \+ same(O, emerging).
transfer_lexicon([act, share], [act, check]).
