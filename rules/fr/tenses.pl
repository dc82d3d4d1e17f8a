% The passé composé, the imperfect and the modals.

bidirectional_transfer_lexicon([tense, present], [tense, present]).
bidirectional_transfer_lexicon([tense, future], [tense, future]).
transfer_lexicon([tense, unspoken], [tense, unspoken]).
transfer_lexicon([tense, perfect], [tense, past]).

% "Je fumais avant" is a habit that has ended.
bidirectional_transfer_rule([[tense, imperfect], [timing, formerly]], [[tense, past], [aspect, used_to]]).
transfer_rule([[tense, imperfect], [timing, previously]], [[tense, past], [aspect, used_to]]) :-
    \+ context([timing, formerly]), context([act, _]).
% So is "je fumais", with no time given.
transfer_rule([[tense, imperfect]], [[tense, past], [aspect, used_to]]) :-
    (context([event, smoke]) ; context([event, drink]) ; context([event, vape])), context([act, _]),
    \+ (context(time=_) ; context(when=_) ; context([timing, _]) ; context([polarity, not]) ; context([modal, _]) ;
        context([state, _])),
    \+ @state, \+ @lasting, \+ context([stage, _]).
% "Je marchais" is in progress. The imperfect of a state or a habit is only past.
macro(habitual, (context([frequency, _]) ; context(rate=_) ; context(every=_) ; context(per=_))).
macro(lasting, (context([event, have]) ; context([event, exist]) ; context([event, hurt]) ; context([event, last]) ;
                context([event, fare]) ; context([event, need]) ; context([event, have_history]) ;
                context([event, seem]) ; context([event, feel_itchy]) ;
                context([modal, _]) ; context([stage, _]))).
transfer_rule([[tense, imperfect]], [[tense, past], [aspect, ongoing]]) :- \+ @habitual, \+ @state, \+ @lasting.
transfer_lexicon([tense, imperfect], [tense, past]).
reverse_transfer_rule([[tense, imperfect]], [[tense, past], [aspect, ongoing]]) :- \+ @habitual, \+ @lasting.
bidirectional_transfer_rule([[tense, imperfect], [event, be], [state, in_progress]],
    [[tense, past], [aspect, ongoing]]).
transfer_rule([[tense, present], [event, be], [state, in_progress]], [[tense, present]]).
% "Je viens de manger." "Je venais de manger" counts from a time in the past, which the interlingua cannot do.
bidirectional_transfer_rule([[tense, present], [aspect, recent]], [[tense, past], [timing, just_now]]) :-
    \+ context([polarity, not]), \+ context_above([tense, past]).

% Backwards, a state is imperfect unless something bounds it: "c’était fort", but "avez-vous déjà été malade ?"
macro(bounded, (context([frequency, ever]) ; context([phase, already]) ; context([phase, yet]) ;
    context([phase, again]) ;
                context([timing, _]) ; context(duration=_) ; context(lately=_) ; context(rate=_) ; context(since=_) ;
                (context(pred=[quality, stable]) ; context(pred=[quality, controlled]) ;
                 context(pred=[quality, helpful])),
                \+ context(time=_), \+ context(when=_))).
macro(state, (context([event, be]) ; context([event, be_aged]) ; context([event, feel]) ; context([event, think]) ;
              context([event, know]) ; context([event, know_fact]) ; context([event, know_about]) ;
              context([event, weigh]) ; context([event, like]) ;
              context([event, want]) ; context([modal, want]) ; context([event, live]) ; context([event, mean]) ;
              context([event, fare]), context(subj=[pronoun, _]), \+ context(subj=[pronoun, it]))).
% "J’avais de la fièvre quand ...", "ma mère avait du diabète"
macro(background, ((context([event, have]) ; context([event, exist])),
                   (context(when=_) ; context(time=[moment, _]) ; context([frequency, _]) ; context_above(when=_) ;
                    context_above(because=_), context(obj=[symptom, _]) ;
                    context(obj=[person, brother]) ; context(obj=[person, sister])),
                   \+ @happening)).
% "J’avais 40 ans quand j’ai eu un AVC."
macro(happening, (context_above([event, be_aged]) ; context(obj=[occasion, _]), \+ context(obj=[occasion, period]) ;
                  context(obj=[condition, stroke]) ; context(obj=[condition, heart_attack]) ;
                  context(obj=[condition, miscarriage]) ; context(obj=[symptom, seizure]))).
reverse_transfer_lexicon([tense, imperfect], [tense, past]) :-
    (@state ; @background), \+ @bounded, \+ context(pred=[quality, adopted]).
reverse_transfer_lexicon([tense, imperfect], [tense, past]) :-
    context([event, fare]), \+ @course, (\+ context(subj=[pronoun, it]) ; context(manner=[wh, how])).
% "Mon père avait du diabète": a lasting illness of someone else, or a history.
macro(chronic, (context(obj=[condition, C]),
    (same(C, diabetes) ; same(C, diabetes_1) ; same(C, diabetes_2) ; same(C, hypertension) ; same(C, asthma) ;
     same(C, high_cholesterol) ; same(C, coronary_disease) ; same(C, heart_failure) ; same(C, copd) ;
     same(C, dementia) ; same(C, alzheimers) ; same(C, parkinsons) ; same(C, epilepsy) ; same(C, arthritis)))).
reverse_transfer_lexicon([tense, imperfect], [tense, past]) :-
    (context([event, have]), @chronic, context([act, tell]), \+ context(subj=[pronoun, i]) ;
     context([event, have_history]), \+ context(subj=[pronoun, you])), \+ @bounded.
% "Il avait cela depuis un an." "Je ne pouvais pas sentir mes pieds."
reverse_transfer_lexicon([tense, imperfect], [tense, past]) :-
    context([event, have]), context(obj=[pronoun, it]), context(since=_), \+ context([phase, _]), \+ context(rate=_) ;
    context([modal, can]), (context([event, sense]) ; context([event, breathe]) ; context([event, hear])), \+ @bounded.
reverse_transfer_lexicon([tense, perfect], [tense, past]).

% "Vous n’avez pas besoin de" is not "vous ne devez pas".
bidirectional_transfer_rule([[modal, need], [polarity, not]], [[modal, need_not]]).
transfer_lexicon([modal, need], [modal, must]) :- \+ context([polarity, not]), context([tense, present]).
% "Ça devait être une infection" is a guess, and so is "ça peut être une infection".
macro(guess, (context([event, be]), \+ context([state, _]), \+ context([polarity, not]),
              (context(subj=[pronoun, ça]) ; context(subj=[pronoun, that])))).
transfer_lexicon([modal, must], [hedge, probably]) :- @guess.
transfer_lexicon([modal, can], [hedge, maybe]) :- @guess.
transfer_lexicon([modal, could], [hedge, maybe]) :- @guess.
% "Je devais y aller" may be only what was planned, and is refused unless it is a habit.
transfer_lexicon([modal, must], [modal, had_to]) :-
    (context([tense, perfect]) ; context([tense, imperfect]), (@habitual ; @state)), \+ context([polarity, not]).
reverse_transfer_lexicon([modal, must], [modal, had_to]).
% "Vous devrez" and "vous pourrez" are said now.
transfer_rule([[tense, future], [modal, must]], [[tense, present], [modal, must]]).
% "Est-ce que je peux vous examiner ?"
reverse_transfer_lexicon([modal, can], [modal, may]) :- context([act, ask]), context(subj=[pronoun, i]).
transfer_rule([[event, be], [state, able]], [[modal, can]]).
% "Depuis quand est-ce que ça a commencé ?"
transfer_rule([since=[wh, how_long]], [time=[wh, when]]) :-
    context([tense, perfect]), (context([event, start]) ; context([event, occur]) ; context([event, happen_to])).
transfer_rule([[event, be], [state, obliged], [polarity, not]], [[modal, need_not]]).
transfer_rule([[event, be], [state, obliged]], [[modal, must]]) :- \+ context([polarity, not]).
% "Je n’arrive pas à dormir" is what one cannot do by trying.
transfer_lexicon([modal, manage], [modal, can]).
reverse_transfer_lexicon([modal, manage], [modal, can]) :-
    context([tense, present]),
    (context([event, remember]) ; context([event, fall_asleep]) ; context([event, sleep]), context([polarity, not])).
