% How Arabic speaks of symptoms.

% "يشعر بألم", "يعاني من السكري" and "لديه طفل" are all `have`.
macro(sensation, pain).       macro(sensation, discomfort).  macro(sensation, pressure).   macro(sensation, tightness).
macro(sensation, heaviness).  macro(sensation, burning).     macro(sensation, numbness).   macro(sensation, tingling).
macro(sensation, weakness).   macro(sensation, itching).     macro(sensation, nausea).     macro(sensation, dizziness).
macro(sensation, vertigo).    macro(sensation, fatigue).     macro(sensation, drowsiness). macro(sensation, thirst).
macro(sensation, hunger).     macro(sensation, chills).      macro(sensation, stress).     macro(sensation, anxiety).
macro(sensation, low_mood).   macro(sensation, stinging).    macro(sensation, fullness).
macro(sensation, lightheadedness).
macro(felt(Symptom), reverse_transfer_rule([null=[event, perceive], obj=[symptom, Symptom]],
      [[event, have], obj=[symptom, Symptom]]) :-
    (\+ context(since=_), \+ context(obj=[body, head]), \+ context([polarity, not]) ; \+ same(Symptom, pain))).
@felt(@sensation).
macro(mark, (context(obj=[symptom, lump]) ; context(obj=[symptom, mole]) ; context(obj=[symptom, spot]) ;
             context(obj=[symptom, fever]) ; context(obj=[symptom, sensation]) ; context(obj=[condition, allergy]) ;
             @one_of(obj, condition, [change, improvement]) ; @acute ; @mishap ;
             context(in=[person, family]), @one_of(subj, pronoun, [you, i, we]) ;
             context_below([event, run_in_family]))).
reverse_transfer_lexicon([event, suffer], [event, have]) :-
    (context(obj=[symptom, _]) ; context(obj=[condition, _]) ; @one_of(obj, occasion, [episode, flare]) ;
     context(obj=[pronoun, it]), (context(since=_) ; context(subj=[pronoun, someone])) ;
     context(obj=[pronoun, gap]), (context_above([symptom, _]) ; context_above([condition, _])),
     \+ context_above([medicine, _]), \+ context_above([drug, _]), \+ context_above([device, _]) ;
     context(obj=[wh, what]), context(subj=[pronoun, you]), \+ context(for=_), \+ context(at=_)), \+ @mark.
% What is not named may be an illness or a treatment, and either is gone through: "هل مررت بذلك من قبل؟"
transfer_lexicon([event, go_through], [event, have]) :-
    context(obj=[pronoun, _]), \+ @one_of(obj, pronoun, [i, you, he, she, we, they, someone, anyone]) ; @ailment(obj).
reverse_transfer_lexicon([event, go_through], [event, have]) :-
    context([tense, past]), (context([timing, previously]) ; context([frequency, ever])),
    (@pointer(obj) ; context(obj=[pronoun, something]), context(obj=[det, this_kind])).
% An illness that strikes is caught: "أصبت بنوبة قلبية".
macro(acute, (context([tense, past]), \+ context([aspect, _]),
              (context(obj=[condition, heart_attack]) ; context(obj=[condition, stroke]) ;
              context(obj=[condition, fracture]) ;
               context(obj=[condition, blood_clot]) ; context(obj=[condition, concussion]) ;
               context(obj=[condition, cold]) ;
               context(obj=[condition, flu]) ; context(obj=[condition, covid]) ; context(obj=[condition, infection]) ;
               context(obj=[condition, pneumonia]) ; context(obj=[condition, chickenpox]) ;
               context(obj=[condition, sprain]) ;
               context(obj=[condition, cut]) ; context(obj=[condition, burn]) ; context(obj=[symptom, seizure])))).
bidirectional_transfer_lexicon([event, catch], [event, have]) :- @acute.
% "تعرض لحادث"
macro(mishap, (context(obj=[occasion, accident]) ; context(obj=[occasion, car_accident]) ;
      context(obj=[occasion, fall]) ;
               context(obj=[occasion, fight]) ; context(obj=[condition, injury]), context([tense, past]))).
reverse_transfer_lexicon([event, meet_with], [event, have]) :- @mishap.
transfer_lexicon([event, meet_with], [event, have]) :- context(obj=[occasion, _]) ; @mishap.
% Failing that, each of these is tried in turn. "Has sugar" is said of diabetes, so it is never to own sugar.
macro(having, have).  macro(having, suffer).  macro(having, own).
reverse_transfer_lexicon([event, @having], [event, have]) :- \+ context(obj=[food, sugar]).
transfer_lexicon([event, suffer], [event, have]).
transfer_lexicon([event, own], [event, have]).
transfer_lexicon([event, perceive], [event, have]) :-
    (context(obj=[symptom, _]) ; context(obj=[condition, _]) ; context([conj, _]) ; context(obj=[wh, what]) ;
     context(obj=[pronoun, gap]) ; context(obj=[pronoun, it]), \+ context([modal, can])).
transfer_rule([[event, be], [state, ailing]], [[event, have]]).
transfer_rule([[event, be], [state, needing]], [[event, need]]).

% صداع needs no "in my head"; nor does a disease or an operation: "سرطان الرئة".
reverse_transfer_rule([T=[body, head]], [T=[body, head], T=[whose, P]]) :-
    context(subj=[pronoun, P]), context(T=[symptom, pain]), \+ context(T=[region, _]), \+ context(T=[relation, _]).
reverse_transfer_rule([], [T=[whose, P]]) :-
    context(subj=[pronoun, P]), (context(T=[det, the]), context(T=[symptom, _]) ; context(T=[condition, _]) ;
    context(T=[procedure, _]) ; context(T=[test, _]) ; context([event, have_removed]) ;
    context(T=[symptom, _]), (same(T, like) ; context([event, have_history]) ;
                              @one_of(T, body, [joint, muscle, skin, rectum, prostate]), \+ context(T=[side, _]))).
% Nor is the owner of an ailment or a drug said where it is plain: "هل تتناول الميتفورمين؟", "ماذا عن ألم الظهر؟"
macro(patient(you), (@asked ; @directed)).
macro(patient(i), context([act, tell])).
reverse_transfer_rule([regarding=[det, the]], [for=[owner, P]]) :-
    context([event, consult]), context(subj=[pronoun, P]), @patient(P), @ailment(for).
reverse_transfer_rule([T=[det, the]], [T=[owner, P]]) :-
    @patient(P), \+ @retagged(T),
    (context(subj=[pronoun, P]) ; \+ context(subj=[pronoun, _]), \+ context(subj=[person, _])),
    ((context(T=[drug, _]) ; context(T=[medicine, painkiller])), context([event, _]) ;
     @one_of(T, factor, [drinking, smoking, drug_use, tobacco_use]), @event([reduce, discontinue, control]) ;
     @ailment(T), (context(T=[body, _]) ; context_beside(_) ; same(T, for) ; same(T, with) ; context(T=[clause, _]))).
% "تغير في التبرز"
reverse_transfer_rule([of=[det, the]], [of=[owner, P]]) :-
    context_above(subj=[pronoun, P]),
    @one_of(of, function, [bowel_habit, urination, swallowing, digestion, smell, taste]).
% In a family history the part is not the subject's own.
transfer_lexicon([whose, P], [whose, P]).
reverse_transfer_lexicon([whose, P], [whose, P]) :- \+ context([event, have_family_history]).
% "صداع في رأسي"
transfer_rule([T=[body, head], T=[body, head]], [T=[body, head]]).
% Unvowelled, "my two hands" is written like "my hand", so the article is said instead.
reverse_transfer_rule([T=[side, Side]], [T=[side, Side], T=[whose, i]]) :-
    context(subj=[pronoun, i]), (same(Side, plural) ; same(Side, both)).
% The sinuses are spoken of together.
bidirectional_transfer_rule([T=[body, sinus], T=[side, plural]], [T=[body, sinus]]) :-
    context(T=[condition, _]), \+ context(T=[side, left]), \+ context(T=[side, right]), \+ context(T=[side, both]).

% "رأسي يؤلمني": the one who is hurt is the owner of the part, or the patient.
macro(sensory, hurt).  macro(sensory, itch).
macro(sufferer(Event), transfer_rule([[event, Event], obj=[pronoun, P]], [null=[event, Event]]) :-
    (context(subj=[whose, P]) ; same(P, you), context([act, ask]) ; same(P, i), context([act, tell]) ;
    context_above(subj=[pronoun, P]))).
@sufferer(@sensory).
reverse_transfer_rule([null=[event, itch], obj=[pronoun, P]], [[event, itch]]) :- context(subj=[whose, P]).
% "لسعتني حشرة" is "I was stung by an insect".
macro(converse(Verb, Event), transfer_rule([[event, Verb]], [[event, Event]], [subj:obj, obj:subj])).
@converse(sting, be_stung).  @converse(bite, be_bitten).  @converse(strike, be_hit).  @converse(befall, have).
transfer_rule([[event, run_fluid], subj=[body, nose], subj=[whose, P]],
    [null=[event, have], subj=[pronoun, P], obj=[symptom, runny_nose]]).
% "أنزف من أنفي"
tag_transfer_rule(from, loc) :- context([event, bleed]) ; context([event, start]) ; context(obj=[symptom, discharge]) ;
    context(obj=[symptom, bleeding]).

% "حرارة عالية"
transfer_rule([T=[quality, high], T=[symptom, fever]], [T=[quality, severe], T=[symptom, fever]]).
% "شفيت من الصداع"
transfer_rule([[event, be_cured], subj=[pronoun, P]], [null=[event, go_away]], [obj:subj]) :-
    context(obj=_), (same(P, patient) ; same(P, i), context([act, tell]) ; same(P, you), context([act, ask])).

% Some things are said only to a woman, so "you" is feminine in them.
macro(womanly, (context(subj=[pronoun, you]),
                (context(pred=[quality, pregnant]) ; context([event, give_birth]) ; context([event, breastfeed]) ;
                 context(obj=[occasion, period]) ; context(obj=[occasion, pregnancy]) ;
                 context(obj=[condition, miscarriage]) ;
                 context(obj=[condition, menopause]) ; context(obj=[medicine, contraceptive_pill]) ;
                 context([body, vagina]) ; context([body, uterus]) ; context(obj=[test, smear]) ;
                 context_below(of=[occasion, pregnancy]) ;
                 context_below(pred=[quality, pregnant]), context_below(subj=[pronoun, you]))
               ; context(subj=[owner, you]),
               (context(subj=[occasion, period]) ; context(subj=[occasion, pregnancy])))).
macro(feminine(Key), reverse_transfer_lexicon([Key, you_woman], [Key, you]) :- @womanly).
macro(feminine(Key), transfer_lexicon([Key, you_woman], [Key, you]) :- context([Key, you_woman])).
@feminine(pronoun).  @feminine(owner).  @feminine(whose).

% "عندي ضغط" and "عندي سكر" name the illness by what is too high.
macro(too_high(Measure, Illness), transfer_rule([obj=Measure], [obj=Illness]) :-
    (context([event, have]), \+ context([body, _]), \+ context([spot, _]), \+ context([region, _]),
    \+ context(obj=[quality, _]),
     \+ context(obj=[owner, _]))).
@too_high([symptom, pressure], [condition, hypertension]).
@too_high([food, sugar], [condition, diabetes]).
% "أريد أن أرى طبيبًا", "بدي دكتور"
transfer_lexicon([event, see], [event, consult]) :-
    context(obj=[person, doctor]) ; context(obj=[person, specialist]) ; context(obj=[person, dentist]).
transfer_lexicon([event, want], [event, need]) :- context(obj=[person, _]).

% "كم درجة حرارتك؟": of a measure one asks how much.
bidirectional_transfer_rule([pred=[wh, how_much]], [pred=[wh, what]]) :- context(subj=[measure, _]).

% To feel depression is a mood, not a diagnosis.
transfer_rule([[event, perceive], obj=[condition, depression]], [null=[event, have], obj=[symptom, low_mood]]).
% "قلبي يدق بسرعة"
transfer_rule([[event, beat], subj=[body, heart], subj=[whose, P], manner=[manner, quickly]],
              [null=[event, have], subj=[pronoun, P], obj=[symptom, racing_heart]]).
