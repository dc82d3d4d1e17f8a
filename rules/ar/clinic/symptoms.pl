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
             @acute ; @mishap)).
reverse_transfer_lexicon([event, suffer], [event, have]) :-
    (context(obj=[symptom, _]) ; context(obj=[condition, _]) ; context([conj, _]) ;
     context(obj=[pronoun, it]), (context(since=_) ; context(subj=[pronoun, someone]))), \+ @mark.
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
reverse_transfer_lexicon([event, have], [event, have]).
reverse_transfer_lexicon([event, suffer], [event, have]).
reverse_transfer_lexicon([event, own], [event, have]).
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
    context(T=[procedure, _]) ; context(T=[test, _])).
% "صداع في رأسي"
transfer_rule([T=[body, head], T=[body, head]], [T=[body, head]]).
% Unvowelled, "my two hands" is written like "my hand", so the article is said instead.
reverse_transfer_rule([T=[side, Side]], [T=[side, Side], T=[whose, i]]) :-
    context(subj=[pronoun, i]), (same(Side, plural) ; same(Side, both)).
% The sinuses are spoken of together.
bidirectional_transfer_rule([T=[body, sinus], T=[side, plural]], [T=[body, sinus]]) :-
    context(T=[condition, _]), \+ context(T=[side, left]), \+ context(T=[side, right]), \+ context(T=[side, both]).
% What one has a history of is named in general.
reverse_transfer_rule([obj=[det, the]], [obj=[det, a]]) :-
    (context([event, have_history]) ; context([event, have_family_history])),
    (context(obj=[condition, _]) ; context(obj=[symptom, _])).
% A cancer is named by its organ, in construct.
reverse_transfer_rule([T=[det, the], T=[condition, cancer]], [T=[det, a], T=[condition, cancer]]) :-
    context(T=[body, _]).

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

% One word of the interlingua, two of Arabic.
transfer_lexicon([quality, profuse], [quality, heavy]).
reverse_transfer_rule([T=[quality, profuse]], [T=[quality, heavy]]) :-
    \+ context([thing, _]), \+ context([pronoun, something]).
transfer_lexicon([quality, wholesome], [quality, healthy]).
reverse_transfer_rule([T=[quality, wholesome]], [T=[quality, healthy]]) :- context([food, _]) ; context([function, _]).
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
% "هل تعاني من أي مشاكل؟"
reverse_transfer_rule([obj=[det, any], obj=[condition, problem], obj=[count, plural]],
    [obj=[det, a], obj=[condition, problem]]) :-
    @open, \+ context_beside(_), \+ context([event, have_history]), \+ context([event, have_family_history]).

% Prepositions that go with one verb: "تعافى من", "كيف حالك مع".
transfer_lexicon([event, be_cured], [event, recover]) :- \+ context(obj=_).
reverse_tag_transfer_rule(obj, because_of) :-
    context([event, recover]), \+ context(because_of=[drug, _]), \+ context(because_of=[medicine, _]),
    \+ context(because_of=[factor, _]), \+ context(because_of=[pastime, _]).
tag_transfer_rule(obj, because_of) :- context([event, recover]).
reverse_tag_transfer_rule(with, about) :- context([event, fare]).
tag_transfer_rule(with, about) :- context([event, fare]), \+ context(with=[person, _]).
% What is not swallowed is taken with أخذ: "آخذ البخاخ".
transfer_lexicon([event, take_in], [event, take]).
reverse_transfer_lexicon([event, take_in], [event, take]) :-
    context(obj=[medicine, inhaler]) ; context(obj=[medicine, puff]) ; context(obj=[medicine, spray]) ;
    context(obj=[medicine, nasal_spray]) ; context(obj=[medicine, eye_drops]) ; context(obj=[medicine, vaccine]) ;
    context(obj=[medicine, suppository]) ; context(obj=[drug, insulin]).
% A symptom that is already known has the article: "متى لاحظت البقعة لأول مرة؟", "مع الألم".
reverse_transfer_rule([obj=[det, the]], [obj=[det, a]]) :-
    context([event, notice]), context([timing, first]), context(obj=[symptom, _]).
reverse_transfer_rule([with=[det, the]], [with=[det, a]]) :- context(with=[symptom, _]) ; context(with=[condition, _]).
% "هل تتكرر أي مشاكل طبية في العائلة؟"
reverse_transfer_rule([subj=[det, any], subj=[count, plural]], [subj=[det, the]]) :-
    context([event, run_in_family]), context([act, ask]),
    (context(subj=[condition, problem]) ; context(subj=[condition, disease]) ; context(subj=[condition, condition])).
% "ليس شديدًا إلى هذا الحد"
bidirectional_transfer_lexicon([degree, that_much], [degree, too]) :- context([polarity, not]).
% To feel depression is a mood, not a diagnosis.
transfer_rule([[event, perceive], obj=[condition, depression]], [null=[event, have], obj=[symptom, low_mood]]).
% "قلبي يدق بسرعة"
transfer_rule([[event, beat], subj=[body, heart], subj=[whose, P], manner=[manner, quickly]],
              [null=[event, have], subj=[pronoun, P], obj=[symptom, racing_heart]]).
% A remedy avails, where a part of the body works: "لم ينفع الدواء".
transfer_lexicon([event, avail], [event, work_well]).
reverse_transfer_lexicon([event, avail], [event, work_well]) :-
    \+ context(subj=[body, _]), \+ context(subj=[function, _]).
% "كيف تشعر بشأن ذلك؟"
tag_transfer_rule(regarding, about) :- context(regarding=_).
reverse_tag_transfer_rule(regarding, about) :- context([event, feel]).
