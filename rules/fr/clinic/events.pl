% Events that French says with another construction: "être" and a participle, "ça", "on".

transfer_rule([[event, be], [state, E]], [[event, E]]).
macro(state(Event), reverse_transfer_rule([[event, be], [state, Event]], [[event, Event]])).
@state(stand).          @state(sit).            @state(agree).        @state(know_about).     @state(be_in_contact).
@state(be_followed).    @state(be_treated).     @state(be_tested).    @state(be_vaccinated).  @state(be_hospitalised).
@state(be_exposed).     @state(be_injured).     @state(be_hit).       @state(be_bitten).      @state(be_stung).
@state(run_in_family).

% "Avez-vous eu une radiographie ?", but "Vous devez passer une radiographie".
macro(ahead, (context([modal, _]) ; context([tense, future]) ; \+ context([tense, _]))).
reverse_transfer_lexicon([event, sit_test], [event, undergo]) :- context(obj=[test, _]), @ahead.
reverse_transfer_lexicon([event, follow_plan], [event, undergo]) :-
    \+ context([conj, _]), (context(obj=[procedure, treatment]) ; context(obj=[procedure, therapy])),
    context([tense, _]).
reverse_transfer_lexicon([event, have], [event, undergo]) :-
    (context(obj=[test, _]) ; context(obj=[procedure, _])), context([tense, _]),
    \+ (context(obj=[procedure, surgery]), (context(obj=[count, plural]) ; context(obj=[quality, _]))).
transfer_lexicon([event, sit_test], [event, undergo]) :- context(obj=[test, _]).
% "Prendre un traitement" is to take medicine.
transfer_rule([[event, take], obj=[procedure, treatment]], [null=[event, take], obj=[medicine, medicine]]).
transfer_lexicon([event, take], [event, undergo]) :- context(obj=[procedure, treatment]).
transfer_lexicon([event, follow_plan], [event, undergo]) :- context(obj=[procedure, _]).
transfer_lexicon([event, take], [event, use]) :- context(obj=[factor, contraception]).
% "Qu’est-il arrivé à votre jambe ?" "Cela vous est-il déjà arrivé ?"
transfer_rule([[event, happen_to], obj=[pronoun, you]], [[event, happen]]) :-
    context([act, ask]), \+ context(subj=[wh, _]).
transfer_lexicon([event, happen_to], [event, happen]).
reverse_transfer_lexicon([event, happen_to], [event, happen]) :-
    context(obj=_) ; context([frequency, _]) ; context([timing, _]) ; context(every=_) ; context(rate=_) ;
    context([phase, _]).
% "Le massage aide-t-il ?"
transfer_lexicon([event, help], [event, relieve]) :- \+ context(obj=_), \+ context(subj=[person, _]), context(subj=_),
    \+ (context(subj=[pronoun, i]) ; context(subj=[pronoun, you]) ; context(subj=[pronoun, he]) ;
        context(subj=[pronoun, she]) ;
        context(subj=[pronoun, we]) ; context(subj=[pronoun, they]) ; context(subj=[pronoun, someone]) ;
        context(subj=[pronoun, gap])).
reverse_transfer_lexicon([event, help], [event, relieve]) :- \+ context(obj=_).
% "Comment ça va ?" asks after the patient. By itself "ça va" is all right, and "ça ne va pas" is not well.
macro(faring_patient(Manner, Condition),
      transfer_rule([[event, fare], subj=[pronoun, ça]], [null=[event, fare], subj=[pronoun, patient]|Manner]) :-
          Condition).
@faring_patient([], context(manner=[wh, how])).
@faring_patient([manner=[manner, well]], (\+ context(manner=_), context([polarity, not]))).
@faring_patient([manner=[manner, fairly_well]], (\+ context(manner=_), \+ context([polarity, not]))).
% "J’ai pris cinq kilos."
macro(of_weight, (context(obj=[unit, kilogram]) ; context(obj=[unit, pound]))).
bidirectional_transfer_lexicon([event, take], [event, gain]) :- @of_weight, \+ context(obj=[clause, _]).
@chosen(absorb, take, (@of_weight, \+ context(obj=[clause, _]))).
% "Comment est votre appétit ?" "Comment s’est passée l’opération ?"
macro(borne, (context(subj=[function, _]) ; context(subj=[measure, _]) ; context(subj=[fluid, _]) ;
              context(subj=[info, _]), \+ context(subj=[info, job]))).
transfer_lexicon([event, be], [event, fare]) :- @borne, context(manner=[wh, how]).
reverse_transfer_lexicon([event, be], [event, fare]) :- @borne, context(manner=[wh, how]).
macro(course, (context(subj=[procedure, _]) ; context(subj=[pastime, _]) ; context(subj=[info, job]) ;
               context(subj=[info, employment]) ;
               context(subj=[occasion, O]),
               \+ (same(O, accident) ; same(O, car_accident) ; same(O, fall) ; same(O, fight)))).
transfer_lexicon([event, happen], [event, fare]) :- @course, context(manner=_).
reverse_transfer_lexicon([event, happen], [event, fare]) :- @course.
% "Comment est la douleur ?"
transfer_rule([[event, be], manner=[wh, how]], [null=[event, be], pred=[wh, like_what]]) :-
    \+ context(pred=_), \+ @borne.
% "Ils vont bien."
transfer_lexicon([event, go], [event, fare]) :- \+ (context(place=_) ; context(to=_) ; context(from=_)), @faring.
macro(faring, (context([manner, well]) ; context([manner, very_well]) ; context([manner, fairly_well]) ;
    context([manner, better]))).
% "Quel âge avez-vous ?"
transfer_rule([[event, have], obj=[det, which], obj=[info, age]], [null=[event, be_aged], obj=[wh, how_old]]).
% "Est-ce que ça va ?" "Ça va."
macro(all_right(P, Act), reverse_transfer_rule([null=[event, fare], subj=[pronoun, ça]],
    [[event, fare], subj=[pronoun, P], manner=[manner, fairly_well]]) :-
    (context([act, Act]), context([tense, present]), \+ context([polarity, not]), \+ context([modal, _]))).
@all_right(you, ask).  @all_right(i, tell).
% "Comment allez-vous en ce qui concerne votre asthme ?"
tag_transfer_rule(regarding, about).
reverse_tag_transfer_rule(regarding, about) :- context([event, fare]).
% "Cela s’est bien passé."
macro(went, (context(subj=[pronoun, _]), context(manner=[manner, M]),
             (same(M, well) ; same(M, very_well) ; same(M, fairly_well) ; same(M, badly)))).
transfer_lexicon([event, happen], [event, fare]) :- @went.
reverse_transfer_lexicon([event, happen], [event, fare]) :- context(subj=[pronoun, it]), context([tense, past]), @went.
% "Le genou semble enflé." "Cela semble aider."
transfer_rule([[event, seem]], [[event, be], [hedge, apparently]]).
reverse_transfer_rule([[event, seem]], [[event, be], [hedge, apparently]]) :-
    context(pred=[quality, _]), \+ context([modal, _]), \+ context([tense, future]).
transfer_lexicon([modal, seem], [hedge, apparently]).
reverse_transfer_lexicon([modal, seem], [hedge, apparently]) :-
    context([tense, present]), \+ context([modal, _]), (context([act, ask]) ; \+ context(subj=[pronoun, you])),
    \+ context(subj=[pronoun, i]).
% "Vous a-t-on diagnostiqué un diabète ?" "On m’a prescrit des antibiotiques."
macro(done_to(Verb, Event), transfer_rule([[event, Verb], subj=[pronoun, one], recipient=[pronoun, P]],
    [null=[event, Event], subj=[pronoun, P]]) :- context([tense, perfect])).
macro(done_to(Verb, Event), reverse_transfer_rule([null=[event, Verb], subj=[pronoun, one], recipient=[pronoun, P]],
    [[event, Event], subj=[pronoun, P]]) :-
    ((same(P, i) ; same(P, you)), context([tense, past]), context(obj=_),
     \+ (context([modal, _]) ; context([stage, _]) ; context([aspect, _]) ; context([timing, just_now])))).
@done_to(diagnose, be_diagnosed).
@done_to(prescribe, be_prescribed).
@done_to(remove, have_removed).
% "De quand datent vos règles ?" asks when they were.
transfer_rule([[tense, present], [event, date_from]], [[tense, past], [event, be]]).
reverse_transfer_rule([[tense, present], [event, date_from]], [[tense, past], [event, be]]) :-
    context(time=[wh, when]), \+ context(pred=_),
    (context(subj=[occasion, _]) ; context(subj=[test, _]) ; context(subj=[procedure, _]) ;
     context(subj=[quality, last])).
% "depuis l’âge de dix ans"
transfer_rule([[event, reach_age]], [null=[event, be_aged], null=[tense, past], subj=[pronoun, patient]]).
reverse_transfer_rule([null=[event, reach_age]], [[event, be_aged], [tense, past], subj=[pronoun, P]]) :-
    context_above(since=[clause, _]), context_above(subj=[pronoun, P]), \+ context_above(when=_).
