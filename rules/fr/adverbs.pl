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
transfer_lexicon([phase, lasting], [phase, still]) :- \+ context([polarity, not]).
% "pas non plus"
bidirectional_transfer_lexicon([addition, either], [addition, also]) :- context([polarity, not]).
% "avant", with any tense but the imperfect
transfer_lexicon([timing, formerly], [timing, previously]).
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
% "J’ai plus mal" is "no longer", but "j’ai plus mal quand je marche" is "more".
transfer_lexicon([polarity, unsaid], [polarity, not]) :-
    \+ (context(when=_) ; context(than=_) ; context(after=_) ; context(during=_) ; context(time=[daypart, _]) ;
        context([act, instruct])).
% "Prenez-vous des médicaments en ce moment ?" asks how things are, where "maintenant" would imply a change.
transfer_lexicon([moment, currently], [moment, now]).
reverse_transfer_rule([time=[moment, currently]], [time=[moment, now]]) :-
    context([act, ask]), context([tense, present]),
    \+ (context([modal, _]) ; context([event, fare]) ; context([event, feel])).
% "Cette nuit" is the last night or the next, by the tense.
transfer_lexicon([day, nearest], [day, yesterday]) :- @past ; context(since=[day, nearest]).
transfer_lexicon([day, nearest], [day, today]).
reverse_transfer_rule([time=[day, nearest], time=[daypart, night]], [time=[day, today], time=[daypart, night]]) :-
    \+ context([tense, past]), \+ context(time=[clock, _]).
