% Adverbs whose sense depends on the clause.

macro(past, (context([tense, perfect]) ; context([tense, imperfect]))).
% "Avez-vous déjà fumé ?" is ever, but "Avez-vous déjà pris vos médicaments ?" is about one occasion.
macro(one_occasion, (context(obj=[owner, _]), context([event, take]) ; context(time=[day, _]) ;
    context(obj=[occasion, _]), context([event, eat]))).
transfer_lexicon([frequency, once], [frequency, ever]) :-
    @past, context([act, ask]), \+ context([polarity, not]), \+ @one_occasion.
transfer_lexicon([frequency, once], [phase, already]).
reverse_transfer_lexicon([frequency, once], [frequency, ever]) :-
    context([tense, past]), \+ context([polarity, not]), \+ @one_occasion.
reverse_transfer_lexicon([frequency, once], [phase, already]) :-
    \+ (context([tense, past]), context([act, ask]), \+ @one_occasion).
% "Avez-vous quelquefois mal ?"
transfer_lexicon([frequency, at_times], [frequency, ever]) :-
    (context([act, ask]) ; context_above([event, _])), \+ context([polarity, not]).
transfer_lexicon([frequency, at_times], [frequency, sometimes]).
reverse_transfer_lexicon([frequency, at_times], [frequency, ever]) :- \+ context([polarity, not]).
% "Pas encore" is "still not", which the interlingua makes "not yet".
reverse_transfer_lexicon([phase, still], [phase, yet]).
% "Toujours" cannot be "still" beside these.
macro(recurring, (context([polarity, not]) ; context(when=_) ; context(after=_) ; context(before=_) ;
    context(time=[daypart, _]) ;
                  context([act, instruct]) ; context([tense, perfect]) ; context([tense, past]) ;
                  context([modal, must]) ;
                  context([modal, should]))).
transfer_lexicon([frequency, invariably], [frequency, always]) :- @recurring.
transfer_lexicon([frequency, invariably], [phase, still]) :- context([tense, _]), \+ @recurring.
transfer_lexicon([frequency, invariably], [frequency, always]).
reverse_transfer_lexicon([frequency, invariably], [frequency, always]) :-
    @recurring ; \+ context([tense, _]).
transfer_lexicon([phase, lasting], [phase, still]) :- \+ context([polarity, not]), \+ context([tense, perfect]).
% "pas non plus"
bidirectional_transfer_lexicon([addition, either], [addition, also]) :- context([polarity, not]).
% "Avant", with any tense but the imperfect. Of what is done every day it means beforehand, which has no concept.
transfer_lexicon([timing, formerly], [timing, previously]) :-
    context(obj=_) ; \+ (context([event, eat]) ; context([event, sleep]) ; context([event, urinate]) ;
                         context([event, defecate]) ; context([event, get_up])).
% "Sinon, ..." is "otherwise" in the present, and elsewhere only turns to a new point.
transfer_lexicon([timing, besides], [timing, otherwise]) :- context([tense, present]), \+ context([modal, _]).
transfer_rule([[timing, besides]], []) :- @past ; \+ context([tense, _]), \+ context([act, instruct]).
% "Là, ..." is "now" or "then", unless the time is given anyway.
transfer_rule([[timing, at_this_point]], []) :- context(time=_) ; context(when=_) ; context([tense, future]).
transfer_rule([[timing, at_this_point]], [time=[moment, now]]) :- context([tense, present]).
transfer_rule([[timing, at_this_point]], [time=[moment, then]]) :- @past.
% "Récemment" goes with the past, and "ces derniers temps" with the present.
transfer_lexicon([timing, of_late], [timing, recently]).
reverse_transfer_lexicon([timing, of_late], [timing, recently]) :- context([tense, present]).
% "Prenez-vous des médicaments en ce moment ?" asks how things are, where "maintenant" would imply a change.
transfer_lexicon([moment, currently], [moment, now]).
reverse_transfer_rule([time=[moment, currently]], [time=[moment, now]]) :-
    context([act, ask]), context([tense, present]),
    \+ (context([modal, _]) ; context([event, fare]) ; context([event, feel]) ; context([event, be_aged])).
reverse_transfer_rule([time=[moment, currently]], [time=[moment, now]]) :-
    context([act, tell]), context([tense, present]), \+ context([modal, _]),
    (context([event, take]) ; context([event, use]) ; context([event, live]) ; context([event, work])).
% "C’est pourquoi" is lighter than "par conséquent", and needs a statement after it.
transfer_lexicon([link, that_is_why], [link, so]).
reverse_transfer_lexicon([link, that_is_why], [link, so]) :- context([act, tell]), context([tense, _]).
% "Cette nuit" is the last night or the next, by the tense.
transfer_lexicon([day, nearest], [day, yesterday]) :- @past ; context(since=[day, nearest]).
transfer_lexicon([day, nearest], [day, today]).
reverse_transfer_rule([time=[day, nearest], time=[daypart, night]], [time=[day, today], time=[daypart, night]]) :-
    \+ context([tense, past]), \+ context(time=[clock, _]).

% "Urinez-vous correctement ?" is how a function is said to be all right; a person is "plutôt bien".
transfer_lexicon([manner, properly], [manner, fairly_well]).
macro(of_wellbeing, (context([event, fare]) ; context([event, feel]))).
reverse_transfer_lexicon([manner, properly], [manner, fairly_well]) :- context([event, _]), \+ @of_wellbeing.
% A question has no use for "plutôt": "Va-t-il bien ?"
macro(asks_after, (context([act, ask]), @of_wellbeing)).
bidirectional_transfer_lexicon([manner, well_enough], [manner, fairly_well]) :- @asks_after.
transfer_lexicon([manner, fairly_well], [manner, well]) :- @asks_after ; context([act, ask]), context([event, go]).
% "Certainement" is weaker than it looks, except in "certainement pas".
transfer_lexicon([hedge, doubtless], [hedge, definitely]).
reverse_transfer_lexicon([hedge, doubtless], [hedge, definitely]) :- \+ context([polarity, not]).
% "Je ne fume généralement pas."
transfer_lexicon([frequency, as_a_rule], [frequency, usually]).
reverse_transfer_lexicon([frequency, as_a_rule], [frequency, usually]) :- context([polarity, not]), context([tense, _]).
% "Avez-vous subi des opérations antérieurement ?" "Prenez-vous des médicaments de façon régulière ?"
macro(of_object(Adverb, Quality, _, Condition), transfer_rule([Adverb], [obj=[quality, Quality]]) :- Condition).
macro(of_object(Adverb, _, Otherwise, _), transfer_lexicon(Adverb, Otherwise)).
macro(of_object(Adverb, Quality, _, Condition), reverse_transfer_rule([null=Adverb], [obj=[quality, Quality]]) :-
    (Condition, \+ (context([conj, _]) ; context(obj=[clause, _]) ; context([timing, _]) ; context([frequency, _])))).
@of_object([timing, anteriorly], past, [timing, previously], context(obj=[procedure, _])).
@of_object([frequency, steadily], regular, [frequency, regularly], context(obj=[medicine, _])).

% A short adverb of manner goes with its own verb, not with a modal: "je peux bien marcher", "pourriez-vous marcher
% davantage ?" After conjoined verbs it goes with them all.
macro(placed, preverbal).  macro(placed, postverbal).  macro(placed, trailing).
tag_transfer_rule(@placed, manner).
macro(before_infinitive, (role_context([manner, well]) ; role_context([manner, very_well]) ;
                          role_context([manner, better]) ; role_context([manner, badly]) ;
                          role_context([manner, too_much]) ; role_context([manner, a_lot]))).
macro(after_infinitive, (role_context([manner, more]) ; role_context([manner, less]) ;
                         role_context([manner, a_little]) ; role_context([manner, enough]) ;
                         role_context([manner, completely]))).
macro(two_verbs, (context([event, E]), context([event, F]), \+ same(E, F))).
macro(governed, (\+ @two_verbs, \+ context([event, hurt]),
                 (context([modal, _]) ; context([stage, _]) ; context([tense, future]) ; context([act, request]) ;
                  context([act, offer])))).
reverse_tag_transfer_rule(preverbal, manner) :- @before_infinitive, @governed, \+ @of_wellbeing.
reverse_tag_transfer_rule(postverbal, manner) :- (@after_infinitive ; @before_infinitive, @of_wellbeing), @governed.
reverse_tag_transfer_rule(trailing, manner) :- (@before_infinitive ; @after_infinitive), @two_verbs.
% "Trois jours." answers both "depuis" and "pendant", but "18 heures." would be heard as a time of day.
tag_transfer_rule(bare_length, duration).
reverse_tag_transfer_rule(bare_length, duration) :-
    \+ (context(T=_), \+ same(T, duration), \+ same(T, null)),
    \+ (context(null=[K, _]), \+ same(K, act), \+ same(K, reply), \+ same(K, hedge)),
    \+ (context([unit, hour]) ; context([wh, _]) ; context([amount, how_many]) ; context([conj, _])).

% "plus souvent que d’habitude" is one phrase.
transfer_lexicon([standard, wont], [standard, usual]).
reverse_transfer_lexicon([standard, wont], [standard, usual]) :- context([frequency, more_often]) ; context([frequency, less_often]).

% "Plutôt le matin" is mainly then. "Plutôt 3 à 4" corrects and "prenez plutôt du paracétamol" replaces: both are refused.
transfer_rule([T=[focus, rather]], [T=[focus, mainly]]) :-
    \+ (context(T=[number, _]) ; same(T, null), context([number, _]) ; context([act, instruct]) ; context([act, request]) ;
        context([act, suggest]) ; context([modal, _]) ; context([tense, future])).
% "J’ai ensuite voulu partir": at the end, "plus tard" would go with the infinitive.
transfer_lexicon([timing, next], [timing, later]).
reverse_transfer_lexicon([timing, next], [timing, later]) :- context([tense, past]), (context([modal, _]) ; context([stage, _])).
% "vous avez probablement une angine" gives an opinion: its word order alone does not make it a question.
transfer_rule([[scope, intoned]], []) :- \+ context([hedge, probably]).
