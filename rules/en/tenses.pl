% The perfect, the progressive and "have to", which the interlingua does without.

bidirectional_transfer_lexicon([tense, present], [tense, present]).
bidirectional_transfer_lexicon([tense, past], [tense, past]).
bidirectional_transfer_lexicon([tense, future], [tense, future]).
transfer_lexicon([tense, unspoken], [tense, unspoken]).
bidirectional_transfer_lexicon([aspect, used_to], [aspect, used_to]).

% "I have had it for three days", "I have been smoking for years": it is still going on.
macro(going_on, (context([tense, perfect]), \+ context([event, last]), \+ context([frequency, ever]),
                 \+ context([timing, previously]), (\+ context(obj=[procedure, _]) ; context([aspect, progressive])))).
transfer_lexicon([tense, perfect], [tense, present]) :- context(duration=_), @going_on.
tag_transfer_rule(duration, since) :- @going_on.
% "I haven't smoked in years."
tag_transfer_rule(within, since) :- context([tense, perfect]), context([polarity, not]).
transfer_lexicon([tense, perfect], [tense, present]) :- context(within=_), context([polarity, not]).
% So is "Not in a while". "Not in two years" may look ahead too, and is refused.
macro(denied_fragment, (context([polarity, not]), \+ context([event, _]))).
tag_transfer_rule(within, since) :- @denied_fragment, (context(within=[length, _]) ; context(within=[amount, unspecified])).
tag_transfer_rule(within, unclear) :- @denied_fragment.
% "I have had it since Monday"; but "It has gotten worse since Monday" is past.
macro(lasting, (context([event, have]), \+ context(obj=[procedure, _]), \+ context(obj=[test, _]) ; context([event, be]) ;
                context([event, feel]) ; context([event, fare]) ; context([event, exist]) ; context([event, hurt]) ;
                context([event, feel_something]) ; context([event, experience]) ;
                context([event, live]) ; context([event, work]) ; context([event, smoke]) ; context([modal, can]) ;
                context(since=[number, _]) ; context(since=[amount, _]) ; context(since=[length, _]) ; context(since=[wh, _]))).
transfer_lexicon([tense, perfect], [tense, present]) :- context(since=_), @lasting.
% "How have you been?"
transfer_lexicon([tense, perfect], [tense, present]) :- context([event, fare]) ; context([event, feel]), context([wh, how]).
% "The pain has been severe", "I have had this cough" and "I haven't been able to eat" still hold; "I have been pregnant" does not.
macro(at_some_time, (context([frequency, _]) ; context([timing, _]) ; context([phase, _]) ; context(rate=_) ; context(lately=_) ;
                     context(when=_) ; context(time=_), \+ context(time=[shift, this]), \+ context(time=[day, today]), \+ context(time=[moment, now]) ;
                     context(ago=_) ; context(after=_) ; context(before=_) ; context(during=_) ; context([aspect, _]))).
macro(of_person, (context(subj=[person, _]) ; context(subj=[pronoun, _]), \+ context(subj=[pronoun, it]), \+ context(subj=[pronoun, that]))).
transfer_lexicon([tense, perfect], [tense, present]) :-
    \+ @at_some_time,
    (context([event, be]), context(pred=[quality, _]), (\+ @of_person ; context(pred=[quality, healthy])) ;
     context([act, tell]), context([event, have]), context(obj=[det, this]), context(obj=[symptom, _]) ;
     context([act, tell]), context([modal, can]), context([polarity, not])).
% "Do you have any recent injuries?" and "Do you have any illnesses in the past?" look back.
transfer_rule([[tense, present], [timing, lately]], [[tense, past], [timing, recently]]).
transfer_lexicon([timing, lately], [timing, recently]).
transfer_rule([[timing, lately], [timing, recently]], [[timing, recently]]).
transfer_lexicon([tense, present], [tense, past]) :-
    context([timing, previously]), context([act, ask]), context([event, have]), \+ context([history, _]).
transfer_lexicon([tense, perfect], [tense, past]).
% "I have been coughing." "I have got a cough." "I am going to examine you." "The pain is gone."
transfer_rule([[tense, perfect], [aspect, progressive]], [[tense, present]]).
transfer_rule([[tense, perfect], [aspect, got]], [[tense, present]]).
transfer_rule([[tense, present], [aspect, prospective]], [[tense, future]]).
transfer_rule([[tense, present], [aspect, resulting]], [[tense, past]]).
% "I was walking" is in progress; "I was having pain" is a state, and is only past.
bidirectional_transfer_rule([[tense, past], [aspect, progressive]], [[tense, past], [aspect, ongoing]]).
transfer_rule([[aspect, progressive]], []).

% Backwards, what has gone on until now is perfect.
macro(for_a_length, (context(since=[unit, _]), \+ context(since=[shift, _]) ; context(since=[length, _]) ; context(since=[wh, how_long]))).
reverse_tag_transfer_rule(duration, since) :- context([tense, present]), @for_a_length.
macro(until_now, (context(since=_) ; context([timing, recently]) ; context(lately=_))).
macro(stative, (context([event, have]) ; context([event, be]) ; context([event, exist]) ; context([event, fare]) ;
                context([event, know]) ; context([event, need]) ; context([event, be_aged]) ; context([event, be_in_contact]) ;
                context([event, have_history]) ; context([event, have_family_history]) ; context([polarity, not]) ;
                context([modal, _]) ; context([stage, _]))).
reverse_transfer_rule([[tense, perfect], [aspect, progressive]], [[tense, present]]) :-
    @until_now, (\+ @stative ; \+ context(since=_), context([event, have])).
reverse_transfer_lexicon([tense, perfect], [tense, present]) :- context(since=_) ; context([event, fare]), @until_now.
% "Have you had a fever?" asks for news.
macro(news, (context([act, ask]), (context(subj=[pronoun, you]) ; context([event, exist])), \+ context([wh, _]),
             \+ context([amount, how_many]), \+ context(after=_), \+ context(before=_),
             (context([event, have]) ; context([event, undergo]) ; context([event, notice]) ; context([event, take]) ;
              context([event, lose_weight]) ; context([event, gain_weight]) ; context([event, lose]) ; context([event, try]) ;
              context([event, consult]) ; context([event, vomit]) ; context([event, be_in_contact]) ; context([event, exist])))).
% "Have you ever smoked?" "I have recently been in contact with someone."
reverse_transfer_lexicon([tense, perfect], [tense, past]) :-
    (context([frequency, ever]) ; context([phase, already]) ; context([phase, yet]) ; context([timing, previously]) ;
     context([timing, recently]) ; context([timing, so_far]) ; context(lately=_) ; context(since=_) ; @news),
    \+ (context(time=_) ; context(ago=_) ; context(when=_) ; context(duration=_) ; context([aspect, _]) ; context([modal, _])).
% "Is the pain getting worse?", but "Does it get worse at night?"
macro(habitual, (context([frequency, _]) ; context(when=_) ; context(if=_) ; context(after=_) ; context(before=_) ;
                 context(during=_) ; context(rate=_) ; context(every=_) ; context(per=_) ; context(time=[daypart, _]), \+ context(time=[day, _]) ;
                 context([modal, _]) ; context([stage, _]) ; context_above([event, _]))).
macro(in_progress(Event), reverse_transfer_rule([[tense, present], [aspect, progressive]], [[tense, present]]) :-
    (context([event, Event]), \+ @habitual, \+ context(since=_))).
@in_progress(get_worse).  @in_progress(get_better).  @in_progress(increase).  @in_progress(decrease).
@in_progress(heal).       @in_progress(bleed).       @in_progress(happen).    @in_progress(recover).
@in_progress(look_for).

% "You don't have to" is not "You must not".
transfer_rule([[modal, have_to], [polarity, not]], [[modal, need_not]]).
reverse_transfer_rule([[modal, have_to], [polarity, not]], [[modal, need_not]]).
transfer_lexicon([modal, have_to], [modal, had_to]) :- (context([tense, past]) ; context([tense, perfect])), \+ context([polarity, not]).
reverse_transfer_lexicon([modal, have_to], [modal, had_to]).
transfer_lexicon([modal, have_to], [modal, must]) :- \+ context([tense, past]), \+ context([tense, perfect]), \+ context([polarity, not]).
reverse_transfer_lexicon([modal, have_to], [modal, must]) :- context([act, ask]), \+ context([polarity, not]).
% "I will have to" is said now.
transfer_rule([[tense, future], [modal, have_to]], [[tense, present], [modal, must]]) :- \+ context([polarity, not]).

% "I'll sometimes have a beer" is a habit, and not a plan.
transfer_lexicon([tense, future], [tense, present]) :-
    context([act, tell]), (context([frequency, sometimes]) ; context([frequency, usually])), \+ context([modal, _]),
    (context(subj=[pronoun, i]) ; context(subj=[pronoun, he]) ; context(subj=[pronoun, she])),
    \+ (context(time=[day, _]) ; context(time=[shift, _]) ; context(within=_) ; context(until=_)).
