% Different ways to say one thing in a consultation.

interlingua_constant([event, follow], "Comes after: the converse of `precede`").
interlingua_constant([aspect_of, frequency], "How often a symptom comes, as in 'the frequency of the attacks'").
interlingua_constant([aspect_of, severity], "How bad a symptom is, as in 'the severity of the pain'").

% "My head hurts" is "I have pain in my head".
macro(part_hurts, (context([event, hurt]), (context(subj=[body, _]) ; context(subj=[region, _])))).
tag_transfer_rule(subj, obj) :- @part_hurts, \+ role_context([whose, _]).
transfer_rule([[event, hurt]], [[event, have], subj=[pronoun, P], obj=[symptom, pain]]) :- @part_hurts, context(subj=[whose, P]).
transfer_rule([[event, hurt]], [[event, have], subj=[pronoun, patient], obj=[symptom, pain]]) :- @part_hurts.
transfer_rule([subj=[whose, _]], []) :- context([event, hurt]).
% "Does it hurt?" is "Do you have pain?" "Will it hurt?" and "Does this hurt?" stay as they are.
transfer_rule([[event, hurt], subj=[pronoun, it]], [[event, have], subj=[pronoun, patient], obj=[symptom, pain]]) :-
    \+ context([tense, future]).
% "They hurt" says the same.
transfer_rule([subj=[count, plural]], []) :- context([event, hurt]), context(subj=[pronoun, it]), \+ context([tense, future]).
% "Does it hurt when he walks?" is about his pain; "It hurts when he presses" is not.
macro(his_pain(P), transfer_rule([[event, hurt], subj=[pronoun, it]], [[event, have], subj=[pronoun, P], obj=[symptom, pain]]) :-
    (\+ context([tense, future]), context_below(subj=[pronoun, P]), \+ context_below(obj=_),
     \+ (context_below([event, press]) ; context_below([event, push]) ; context_below([event, touch]) ; context_below([event, pull])))).
@his_pain(he).
@his_pain(she).
% Of a symptom that comes in bouts or in patches, "a lot" is their number and not their strength.
macro(countable(T), (context(T=[symptom, palpitations]) ; context(T=[symptom, seizure]) ; context(T=[symptom, attack]) ;
                     context(T=[symptom, panic_attack]) ; context(T=[symptom, cramp]) ; context(T=[symptom, spasm]) ;
                     context(T=[symptom, mood_swings]) ; context(T=[symptom, hot_flushes]) ; context(T=[symptom, nosebleed]) ;
                     context(T=[symptom, hallucinations]) ; context(T=[symptom, fainting]) ; context(T=[symptom, symptom]) ;
                     context(T=[symptom, side_effect]) ; context(T=[symptom, sensation]) ; context(T=[symptom, pimple]) ;
                     context(T=[symptom, bruise]) ; context(T=[symptom, suicidal_thoughts]) ; context(T=[symptom, gas]))).
% "It hurts a lot" and "a lot of pain" are "severe pain"; "a little" is "mild".
macro(severity(Amount, Quality), transfer_rule([manner=[manner, Amount]], [obj=[quality, Quality]]) :-
    (context([event, have]), context(obj=[symptom, _]))).
macro(severity(Amount, Quality), transfer_rule([T=[quantity, Amount], T=[symptom, S]], [T=[quality, Quality], T=[symptom, S]]) :-
    \+ @countable(T)).
@severity(a_lot, severe).
@severity(a_little, mild).
% "It hurts more when I walk" is "The pain is worse when I walk".
macro(compared(Manner, Quality),
      transfer_rule([[event, have], subj=[pronoun, _], obj=[symptom, pain], manner=[manner, Manner]],
                    [null=[event, be], subj=[symptom, pain], pred=[quality, Quality]], [obj:subj]) :- @of_patient).
@compared(more, worse).
@compared(less, milder).

% "I have pain in my chest": the site belongs to the symptom. A second part, as in a correction, is then ill formed.
tag_transfer_rule(loc, obj) :-
    (context([event, have]) ; context([event, exist]) ; context([event, notice]) ; context([event, undergo])),
    context(obj=_), \+ context(obj=[pronoun, _]), (\+ context(obj=[body, _]) ; context(loc=[body, _]) ; context(loc=[region, _])),
    \+ context(loc=[wh, where]), \+ context(loc=[det, which]).
% "Where do you have pain?" is "Where is the pain?"
macro(of_patient, (context(subj=[pronoun, you]), @not_told ; context(subj=[pronoun, i]), @told)).
transfer_rule([[event, have], subj=[pronoun, _]], [null=[event, be]], [obj:subj]) :-
    context(obj=[symptom, _]), (context(loc=[wh, where]) ; context(loc=[det, which])), @of_patient.
% "Do you have the headache for ten minutes?" is "Does the headache last ten minutes?"
transfer_rule([[event, have], subj=[pronoun, _]], [null=[event, last]], [obj:subj]) :-
    context(obj=[symptom, _]), context(duration=_), @of_patient.
% "How much pain do you have?" is "How severe is the pain?"
transfer_rule([[event, have], subj=[pronoun, _], obj=[amount, how_many], obj=[symptom, pain]],
              [null=[event, be], subj=[symptom, pain], pred=[wh, how_severe]], [obj:subj]) :- @of_patient, \+ context(obj=[body, head]).
% "What kind of pain do you have?" is "What is the pain like?"
transfer_rule([[event, have], subj=[pronoun, _], obj=[det, what_kind], obj=[symptom, pain]],
              [null=[event, be], subj=[symptom, pain], pred=[wh, like_what]], [obj:subj]) :- @of_patient.
transfer_rule([subj=[pronoun, it], pred=[det, what_kind], pred=[symptom, S]], [subj=[symptom, S], pred=[wh, like_what]]).
% "Is it a sharp pain?" is "Is the pain sharp?"
transfer_rule([subj=[pronoun, it], pred=[symptom, pain]], [subj=[symptom, pain]]) :-
    context(pred=[quality, _]), \+ context(pred=[body, _]), \+ context([conj, _]).
% "Does the pain occur in the chest?" is "Is the pain in the chest?"
transfer_lexicon([event, occur], [event, be]) :- context(loc=_).
% "Nausea is followed by pain" is "Nausea precedes pain".
transfer_rule([[event, follow]], [[event, precede]], [subj:obj, obj:subj]).

% "Is the frequency of the attacks increasing?" is "Do the attacks occur more often?"
transfer_rule([subj=[aspect_of, frequency], [event, increase]], [null=[event, occur], null=[frequency, more_often]]).
transfer_rule([subj=[aspect_of, frequency], [event, decrease]], [null=[event, occur], null=[frequency, less_often]]).
% "Is the severity of the pain increasing?" and "Is the pain increasing?" are "Is the pain getting worse?"
transfer_rule([subj=[aspect_of, severity]], []) :- context([event, increase]) ; context([event, decrease]).
transfer_lexicon([event, increase], [event, get_worse]) :- context(subj=[symptom, pain]).
transfer_lexicon([event, decrease], [event, get_better]) :- context(subj=[symptom, pain]).

% "Did you have surgery?"
transfer_lexicon([event, have], [event, undergo]) :-
    (context(obj=[procedure, _]) ; context(obj=[test, _])),
    \+ (context(obj=[symptom, _]) ; context(obj=[condition, _]) ; context(obj=[occasion, _]) ; context(obj=[info, _])).
% "Do you drink?" asks about alcohol; "Can you drink?" and "when you drink" do not.
transfer_rule([[event, drink]], [[event, drink], obj=[drink, alcohol]]) :-
    \+ context(obj=_), context([act, _]), \+ context([act, instruct]), \+ context([act, request]), \+ context([modal, can]),
    \+ context(manner=[manner, well]), \+ context(manner=[manner, fairly_well]), \+ context(manner=[manner, normally]),
    \+ context(manner=[manner, enough]), \+ context([modal, must]), \+ context([modal, should]),
    \+ context_beside([event, eat]), \+ context_beside([event, swallow]).
% "Do you smoke cigarettes?" keeps its object; "Do you smoke tobacco?" is "Do you smoke?"
transfer_rule([[event, smoke], obj=[substance, tobacco]], [[event, smoke]]).
% "Can you describe the pain?" is a request, not a question about ability.
macro(asked_for, tell).  macro(asked_for, describe).  macro(asked_for, show).  macro(asked_for, confirm).
macro(asked_for, repeat).  macro(asked_for, explain).  macro(asked_for, give).  macro(asked_for, send).
macro(request(Event), transfer_rule([[act, ask], [tense, present], [modal, can], subj=[pronoun, you]], [null=[act, request]]) :-
    (context([event, Event]), \+ context([polarity, not]))).
@request(@asked_for).
% "Can I examine you?" asks for leave.
transfer_lexicon([modal, can], [modal, may]) :-
    context([act, ask]), context(subj=[pronoun, i]), context([tense, present]), \+ context([polarity, not]).
% "The back of the neck" is the nape, and "the lower part of the back" is the lower back.
transfer_rule([T=[region, back], T=[body, neck]], [T=[body, nape]]).
transfer_rule([T=[region, lower], T=[body, back]], [T=[body, lower_back]]).
% "The left chest" is the left side of the chest: a part that is not paired has no side of its own.
macro(unpaired, chest).  macro(unpaired, abdomen).  macro(unpaired, head).  macro(unpaired, face).  macro(unpaired, neck).
macro(unpaired, back).  macro(unpaired, lower_back).  macro(unpaired, jaw).  macro(unpaired, groin).  macro(unpaired, body).
macro(side_of(Side, Region), transfer_rule([T=[side, Side], T=[body, B]], [T=[region, Region], T=[body, B]]) :-
    (same(B, @unpaired), \+ context(T=[region, _]))).
@side_of(left, left_side).
@side_of(right, right_side).
% "How is your arm feeling?" is "How is your arm?"
transfer_lexicon([event, feel], [event, fare]) :- context(subj=[body, _]) ; context(subj=[function, _]) ; context(subj=[symptom, _]).
% "Does it help you?" is "Does it help?"
transfer_rule([[event, help], obj=[pronoun, P]], [[event, relieve]]) :-
    @patient(P), (context(subj=[pronoun, it]) ; context(subj=[pronoun, this]) ; context(subj=[pronoun, something]) ;
                  context(subj=[drug, _]) ; context(subj=[medicine, _]) ; context(subj=[factor, _]) ; context(subj=[procedure, _])).
% "What is your diet like?" is "How is your diet?"
transfer_rule([[event, be], pred=[wh, like_what]], [null=[event, fare], manner=[wh, how]]) :-
    context(subj=[function, _]) ; context(subj=[measure, _]) ; context(subj=[info, _]).
% "Any alcohol?" and "Any medicines?" ask what is taken, not what is owned.
macro(any(Sort, Event), transfer_rule([[tense, unspoken], [event, have]], [[tense, unspoken], [event, Event]]) :-
    (context(obj=[Sort, _]), context([act, ask]))).
@any(drink, consume).  @any(substance, consume).  @any(drug, take).  @any(medicine, take).
% "The right upper arm" is the upper part of the right arm.
macro(limb, arm).  macro(limb, leg).
macro(of_limb(Corner, Region, Side), transfer_rule([T=[region, Corner], T=[body, B]], [T=[region, Region], T=[side, Side], T=[body, B]]) :-
    (same(B, @limb), \+ context(T=[side, _]))).
@of_limb(upper_left, upper, left).  @of_limb(upper_right, upper, right).
@of_limb(lower_left, lower, left).  @of_limb(lower_right, lower, right).
% To have high blood pressure is to have the condition.
macro(raised(Quality, Measure, Condition),
      transfer_rule([T=[quality, Quality], T=[measure, Measure]], [T=[condition, Condition]]) :- (\+ same(T, subj), \+ context(T=[degree, _]))).
@raised(high, blood_pressure, hypertension).
@raised(low, blood_pressure, hypotension).
@raised(high, cholesterol, high_cholesterol).
% "Do you do drugs?"
transfer_lexicon([event, do], [event, use]) :- context(obj=[substance, _]).
% "Lie down on your back."
transfer_rule([[event, lie_down], loc=[body, back]], [null=[event, lie_on_back]]).
% "How many drinks do you have?"
transfer_lexicon([event, have], [event, drink]) :- context(obj=[drink, _]), (context(obj=[number, _]) ; context(obj=[amount, _]) ; context([frequency, _])).
% "The lower limbs" are the legs.
transfer_rule([T=[region, lower], T=[body, limb]], [T=[body, leg]]).
transfer_rule([T=[region, upper], T=[body, limb]], [T=[body, arm]]).
% "Does diabetes run in your family?" is "Do you have a family history of diabetes?"
transfer_rule([[event, run_in_family]], [[event, have_family_history], subj=[pronoun, patient]], [subj:obj]) :-
    context(subj=[condition, _]), context([act, _]), context([tense, present]).
% "Problems with health" are "medical problems".
transfer_rule([T=[condition, problem], T=[clause, [of=[function, health]]]], [T=[condition, problem], T=[quality, medical]]).
% "Medical" adds nothing to "disease", to "mental", or to "other major conditions".
transfer_rule([T=[quality, medical]], []) :- context(T=[condition, disease]) ; context(T=[quality, mental]).
transfer_rule([T=[quality, medical], T=[quality, A], T=[quality, B]], [T=[quality, A], T=[quality, B]]) :- context(T=[condition, condition]).
% A history is past, and known, without saying so.
transfer_rule([[timing, previously]], []) :- context([event, have_history]), context([tense, present]).
transfer_rule([T=[quality, known]], []) :- context(T=[info, medical_history]) ; context(T=[info, family_history]).
% One uses a cream, an inhaler or contraception, and smokes a cigarette.
macro(applied, (context(obj=[medicine, cream]) ; context(obj=[medicine, ointment]) ; context(obj=[medicine, gel]) ;
                context(obj=[medicine, lotion]) ; context(obj=[medicine, inhaler]) ; context(obj=[medicine, patch]) ;
                context(obj=[factor, contraception]))).
transfer_lexicon([event, take], [event, use]) :- @applied.
transfer_lexicon([event, take], [event, smoke]) :- context(obj=[substance, cigarette]), \+ context([conj, _]).
% To have had a cigarette is to have smoked it, and to have had a vaccine is to have received it.
macro(had(Object, Event), transfer_lexicon([event, have], [event, Event]) :-
    (context(obj=Object), context([tense, past]), \+ context([conj, _]))).
@had([substance, cigarette], smoke).
@had([medicine, vaccine], receive).
% "I drink a lot" is "I drink a lot of alcohol".
macro(drinking(Amount), transfer_rule([manner=[manner, Amount], obj=[drink, alcohol]], [obj=[quantity, Amount], obj=[drink, alcohol]]) :-
    (context([event, drink]), \+ context([conj, _]), \+ context(obj=[quantity, _]), \+ context(obj=[det, _]))).
@drinking(a_lot).
@drinking(too_much).
% Of a habit, "normally" is "usually".
transfer_rule([manner=[manner, normally]], [null=[frequency, usually]]) :-
    \+ context([frequency, _]), \+ context([conj, _]),
    (context([event, smoke]) ; context([event, take]) ; context([event, use]) ; context([event, vape]) ; context(obj=[drink, alcohol])).
% "Any blood?" and "Any change?" ask whether there is any.
transfer_rule([[tense, unspoken], [event, have], subj=[pronoun, patient]], [null=[tense, unspoken], null=[event, exist]]) :-
    (context(obj=[fluid, blood]) ; context(obj=[condition, change]), \+ context(obj=[clause, _]), \+ context(obj=[body, _])),
    \+ context(in=_), \+ context([conj, _]).
% "Relax for me" is only polite; "Call a doctor for me" is a service.
macro(service, (context([event, call]) ; context([event, buy]) ; context([event, order]) ; context([event, schedule]) ;
                context([event, prescribe]) ; context([event, write]) ; context([event, do]) ; context([event, find]) ;
                context([event, bring]) ; context([event, talk]) ; context([event, send]) ; context([event, receive]))).
transfer_rule([for=[pronoun, i]], []) :-
    (context([act, instruct]) ; context([act, request]) ; context([act, ask]), context(topic=[info, _]), context(topic=[owner, you])),
    \+ context([conj, _]), \+ @service.
% "Does it work for you?" is "Does it work?"
transfer_rule([for=[pronoun, P]], []) :- context([event, work_well]), @patient(P).
% "your bladder or your bowels" are two organs.
transfer_rule([T=[side, plural], T=[body, bowel]], [T=[body, bowel]]) :- context_beside(T=[body, _]).
% "I go there" names where one goes to.
tag_transfer_rule(at, to) :- context(at=[spot, _]), \+ context(to=_), (context([event, go]) ; context([event, come]) ;
                                                                          context([event, return]) ; context([event, travel])).
% To have had breakfast is to have eaten it, and to have had a medicine before is to have taken it.
transfer_lexicon([event, have], [event, eat]) :- context(obj=[occasion, breakfast]) ; context(obj=[occasion, lunch]) ; context(obj=[occasion, dinner]).
transfer_lexicon([event, have], [event, take]) :-
    context([tense, past]), \+ context([conj, _]),
    (context(obj=[drug, _]) ; context(obj=[medicine, _]), \+ context(obj=[medicine, vaccine]), \+ context(obj=[medicine, prescription]),
                              (context([timing, previously]) ; context([timing, last]) ; context([frequency, ever]))).
% "Can you see me?" is about sight; "Can you see me tomorrow?" is not.
transfer_lexicon([event, consult], [event, see]) :-
    context([modal, can]), (context(obj=[pronoun, i]) ; context(obj=[pronoun, you])), \+ context([conj, _]),
    \+ (context(time=_), \+ context(time=[moment, now]) ; context([phase, again]) ; context(within=_) ; context(for=_)).
% "A little cold" is a mild one.
transfer_rule([T=[quantity, a_little], T=[condition, cold]], [T=[quality, mild], T=[condition, cold]]).
transfer_rule([T=[quality, small], T=[condition, cold]], [T=[quality, mild], T=[condition, cold]]).
% "I only have pain in my left leg" and "Only my left leg hurts" are about the site.
transfer_rule([subj=[focus, F]], [null=[focus, F]]) :- @part_hurts, @one_site(subj).
transfer_rule([[event, have], subj=[pronoun, _], null=[focus, F], obj=[symptom, S]], [null=[event, be], subj=[symptom, S], loc=[focus, F]], [obj:loc]) :-
    @of_patient, @one_site(obj), \+ context([conj, _]), \+ context(when=_), \+ context(time=_), \+ context(if=_).
macro(one_site(T), (context(T=[side, left]) ; context(T=[side, right]) ; context(T=[region, _]))).
% Nobody is requested to feel something: "Could you feel that?" is a question.
transfer_rule([[act, request], [event, sense]], [null=[act, ask], null=[tense, present], null=[modal, can], subj=[pronoun, you], null=[event, sense]]).

% "Is it throbbing?" is about the pain.
macro(of_pain, sharp).  macro(of_pain, dull).  macro(of_pain, stabbing).  macro(of_pain, throbbing).  macro(of_pain, shooting).
transfer_rule([subj=[pronoun, it]], [subj=[symptom, pain]]) :- context(pred=[quality, @of_pain]), context([event, be]), \+ context([conj, _]).
% To look at a temperature is to check it, and a headache that has healed has gone away.
transfer_lexicon([event, look_at], [event, check]) :- context(obj=[measure, _]).
transfer_lexicon([event, heal], [event, go_away]) :-
    context(subj=[symptom, pain]) ; context(subj=[symptom, fever]) ; context(subj=[symptom, cough]).
% "I am treated for gout" has its illness as the object.
tag_transfer_rule(for, obj) :-
    (context([event, be_treated]) ; context([event, be_tested])), \+ context(obj=_), \+ context([conj, _]),
    (context(for=[condition, _]) ; context(for=[symptom, _])).
