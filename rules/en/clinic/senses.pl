% Words whose sense depends on what they go with.

macro(ailment(T), (context(T=[symptom, _]) ; context(T=[condition, _]))).

% One has a symptom that one feels; one senses a touch, a toe, or "anything".
macro(sensed, (context(obj=[wh, what]) ; context(obj=[pronoun, _]), \+ context([conj, _]), \+ context(obj=[det, this_kind]), \+ context(obj=[pronoun, gap]) ;
               context(obj=[body, _]), \+ @ailment(obj))).
transfer_lexicon([event, feel_something], [event, sense]) :- @sensed, \+ context(since=_), \+ context(duration=_).
transfer_lexicon([event, experience], [event, sense]) :- context(obj=[wh, what]).
transfer_lexicon([event, experience], [event, have]) :- @ailment(obj) ; context(obj=[pronoun, _]) ; context(obj=[occasion, _]).
% To "feel a little cold" is not to have one.
transfer_lexicon([event, feel_something], [event, have]) :-
    @ailment(obj), \+ context(obj=[condition, cold]) ; context(obj=[pronoun, it]) ; context(obj=[pronoun, that]) ; context(obj=[pronoun, gap]) ; context(obj=[det, this_kind]) ;
    context(obj=[occasion, _]).

% "I got a rash." "How often do you get it?" Anything else that one gets is received.
macro(suffered, (@ailment(obj) ; context(obj=[occasion, _]) ; context(obj=[pronoun, gap]), context_above([symptom, _]) ;
                 (context(obj=[pronoun, it]) ; context(obj=[pronoun, that]) ; context(obj=[pronoun, both])),
                 (context([tense, present]) ; context([tense, perfect]), context([aspect, progressive])), \+ context([modal, _]))).
macro(said_when, (context([frequency, _]) ; context(rate=_) ; context(every=_) ; context(per=_) ; context(when=_) ; context(if=_) ;
                  context(time=_) ; context(after=_) ; context(before=_) ; context(during=_) ; context(with=_) ; context(manner=_) ;
                  context([phase, _]) ; context([wh, _]) ; context(obj=[quality, frequent]))).
% "Do you get headaches?" is not about now.
macro(habit, (context([tense, present]), context([act, _]), context(obj=[symptom, _]), \+ @said_when,
              \+ (context([aspect, _]) ; context([polarity, not]) ; context([modal, _]) ; context([stage, _])))).
% "I get a rash" tells what an allergen does each time, and is refused.
macro(reaction, (context([act, tell]), (context(obj=[symptom, rash]) ; context(obj=[symptom, hives]) ; context(obj=[symptom, swelling]) ;
                                        context(obj=[symptom, itching])), \+ context(obj=[count, plural]))).
transfer_rule([[event, get]], [[event, have], [frequency, sometimes]]) :- @habit, \+ @reaction.
transfer_lexicon([event, get], [event, have]) :- @suffered, \+ @habit.
% "I get headaches a lot" and "I am cold a lot" are often.
transfer_rule([manner=[manner, a_lot]], [null=[frequency, often]]) :-
    ((context([event, have]) ; context([event, get])), @ailment(obj) ; context([event, be]), context(pred=[quality, _])), \+ context([frequency, _]).

% "It goes to my neck."
transfer_lexicon([event, go_along], [event, spread]) :- context(to=_) ; context(from=_).
% "catch a cold", "see any change", "can't take the pain", "can't think of it"
transfer_lexicon([event, catch], [event, develop]) :- context(obj=[condition, _]).
transfer_lexicon([event, see_change], [event, notice]) :- (@ailment(obj) ; context(obj=[fluid, _])), \+ context([modal, _]), \+ context(subj=[pronoun, i]).
transfer_lexicon([event, see_change], [event, notice]) :- (@ailment(obj) ; context(obj=[fluid, _])), \+ context([modal, _]), \+ context([tense, present]).
transfer_lexicon([event, bear_pain], [event, bear]) :- context(obj=[symptom, _]), context([modal, can]).
transfer_lexicon([event, think_of], [event, remember]) :- context([modal, can]).
transfer_lexicon([event, think_of], [event, think_about]) :- \+ context([modal, can]).
% "Put your arm down" lowers it, and "I'll put that down" makes a note. "Put it down" may be either, or let go of a thing.
transfer_lexicon([event, put_down], [event, lower]) :- context(obj=[body, _]).
transfer_lexicon([event, put_down], [event, write]) :-
    context(obj=[pronoun, that]), (context(subj=[pronoun, i]) ; context([act, offer])).
% "Is your father still living?"
transfer_rule([[event, live], [aspect, progressive]], [[event, be], pred=[quality, alive]]) :-
    \+ (context(at=_) ; context(with=_) ; context(manner=_) ; context([conj, _]) ; context(since=_) ; context(duration=_)).
% "My neck is killing me", but "My allergies are killing me".
transfer_rule([[event, torment]], [[event, hurt], manner=[manner, a_lot]]) :- context(subj=[body, _]).
transfer_rule([[event, torment]], [[event, bother], obj=[pronoun, i], manner=[manner, a_lot]]) :- \+ context(subj=[body, _]).
% "Where are you hurting?" "Does your knee hurt you?"
macro(hurting(P), transfer_rule([[event, hurt], subj=[pronoun, P]], [[event, have], subj=[pronoun, P], obj=[symptom, pain]]) :-
    (\+ context(obj=_), (\+ context([tense, past]) ; context([aspect, progressive])))).
@hurting(i).
@hurting(you).
transfer_rule([[echo, you]], []) :- context(subj=[body, _]) ; context(subj=[pronoun, it]) ; context(subj=[pronoun, this]) ; context(subj=[pronoun, that]).
% "How would you describe the pain?" asks what it feels like; of anything else, for a description.
transfer_rule([[event, describe_how]], [null=[tense, present], null=[event, be], pred=[wh, like_what]], [obj:subj]) :- context(obj=[symptom, pain]).
transfer_rule([[act, ask], [event, describe_how]], [null=[act, request], null=[event, describe]]) :- \+ context(obj=[symptom, pain]).
% "How does it feel today?"
transfer_lexicon([event, feel], [event, fare]) :- context(subj=[pronoun, it]), context([wh, how]).

% "Coughing" is the cough, unless it is a cause.
transfer_lexicon([symptom, coughing], [symptom, cough]) :- \+ context(subj=[symptom, coughing]), \+ context(agent=_), \+ context(after=_), \+ context(during=_).
% "A strong pain" is severe; "something strong" is not.
transfer_rule([T=[quality, strong]], [T=[quality, severe]]) :- context(T=[symptom, _]) ; same(T, pred), (context(subj=[symptom, _]) ; context(subj=[pronoun, it])).
% "go to the dentist", "be in an accident"
macro(carer, doctor).  macro(carer, family_doctor).  macro(carer, dentist).  macro(carer, specialist).  macro(carer, cardiologist).
macro(carer, neurologist).  macro(carer, dermatologist).  macro(carer, urologist).  macro(carer, gynaecologist).
macro(carer, psychiatrist).  macro(carer, eye_doctor).  macro(carer, therapist).  macro(carer, chiropractor).
transfer_rule([[echo, carer]], []) :- context(obj=[person, @carer]).
transfer_rule([[echo, involved]], []) :-
    context(obj=[occasion, accident]) ; context(obj=[occasion, car_accident]) ; context(obj=[occasion, fight]) ;
    context(obj=[procedure, physiotherapy]) ; context(obj=[procedure, counselling]).

% "take something to ease the pain" is taking it for the pain; "smoke to ease the stress" is not.
tag_transfer_rule(to_treat, for) :-
    context([event, take]) ; context([event, use]) ; context([event, give]) ; context([event, prescribe]) ; context([event, do]) ;
    context([event, try]) ; context([event, apply]) ; context([event, need]) ; context([event, be_prescribed]) ; context([event, have]).
% "see a doctor about it"
tag_transfer_rule(about, for) :- context([event, consult]).

% "Any drug use?" and "Any recent travel?" ask what the patient does.
macro(any_habit(Factor, Clause), transfer_rule([topic=[det, any], topic=[factor, Factor]], [subj=[pronoun, patient]|Clause]) :-
    (context([act, ask]), \+ context([link, what_about]), \+ context([conj, _]), \+ context(topic=[quality, _]), \+ context(like=_),
     \+ context(at=_), \+ context(in=_))).
@any_habit(drug_use, [null=[tense, unspoken], null=[event, use], obj=[substance, recreational_drug]]).
@any_habit(tobacco_use, [null=[tense, unspoken], null=[event, use], obj=[substance, tobacco]]).
@any_habit(smoking, [null=[tense, unspoken], null=[event, smoke]]).
@any_habit(drinking, [null=[tense, unspoken], null=[event, drink]]).
transfer_rule([topic=[det, any], topic=[quality, recent], topic=[factor, travel]],
              [subj=[pronoun, patient], null=[tense, past], null=[timing, recently], null=[event, travel]]) :-
    context([act, ask]), \+ context([link, what_about]), \+ context([conj, _]).

% "I realize that" is understanding, "I didn't realize" is not knowing, and "I realized it was red" is noticing.
macro(bygone, (context([tense, past]) ; context([tense, perfect]))).
transfer_lexicon([event, realise], [event, understand]) :- \+ @bygone.
transfer_lexicon([event, realise], [event, know]) :- @bygone, context([polarity, not]).
transfer_lexicon([event, realise], [event, notice]) :- @bygone, \+ context([polarity, not]).

% "Shivering" is chills; named beside them, it is the shaking.
transfer_lexicon([symptom, shivering], [symptom, tremor]) :- context_beside([symptom, chills]).
transfer_lexicon([symptom, shivering], [symptom, chills]).

% "I have been sick" and "I was sick twice" may be vomiting, and are refused. "I have been sick for a week" is illness.
transfer_rule([T=[quality, sick]], [T=[quality, ill]]) :-
    \+ (same(T, pred), (context(rate=_) ; context([tense, perfect]), \+ context(duration=_), \+ context(since=_),
                                          (context(subj=[pronoun, i]) ; context(subj=[pronoun, you])))).
reverse_transfer_rule([T=[quality, sick]], [T=[quality, ill]]) :- \+ (same(T, pred), (context([tense, past]) ; context(rate=_))).

% "How is work?" is about the job, and the "sugar" that one checks is in the blood.
transfer_rule([subj=[factor, work], subj=[det, a]], [subj=[info, job], subj=[owner, patient]]) :- context([event, fare]).
transfer_rule([obj=[food, sugar]], [obj=[measure, blood_sugar]]) :-
    context(obj=[owner, _]), (context([event, monitor]) ; context([event, check]) ; context([event, measure])).
% "How much is your blood pressure?"
transfer_rule([pred=[wh, how_much]], [pred=[wh, what]]) :- context(subj=[measure, _]).
% "I took my temperature."
macro(taken, (context(obj=[measure, temperature]) ; context(obj=[measure, pulse]) ; context(obj=[measure, blood_pressure]))).
bidirectional_transfer_lexicon([event, take], [event, measure]) :- @taken, \+ context([conj, _]).

% These have a second sense that the interlingua lacks, or two that nothing decides between. Each gets a tag that no
% meaning has, so that the reading fails.
macro(unclear(T, Element, Condition), tag_transfer_rule(T, unclear) :- (role_context(Element), Condition)).
% "I lost it." "What do you call it?" "Call them" is then read as people.
@unclear(obj, [pronoun, it], (context([event, lose]) ; context([event, call]))).
% So is "I work for them". "They are thirty and forty" gives ages, and is refused.
@unclear(for, [pronoun, it], (context([event, work]), context(for=[count, plural]))).
@unclear(pred, [number, _], (context(subj=[pronoun, it]), context(subj=[count, plural]), \+ context(pred=[unit, _]))).
% "What about smoke?" may be smoking or fumes.
@unclear(topic, [substance, smoke], (context([link, what_about]), \+ context(topic=[quality, _]))).
% "There were drinks" is about drinking, and not about a glass.
@unclear(obj, [drink, alcoholic_drink], context([event, exist])).
% "Do you smoke or eat?" is about chewing tobacco.
@unclear(null, [event, eat], (context_beside([event, smoke]), \+ context_beside([event, drink]), \+ context(obj=_),
                              context([tense, present]), \+ context([modal, _]), \+ @said_when)).
% In "blood in my urine that I saw" and "cancer in your family that you know of" the clause is about the first noun.
@unclear(in, [fluid, _], (context(in=[clause, _]), context_below([link, relative]))).
@unclear(in, [person, family], (context(in=[clause, _]), context_below([link, relative]))).
% One who is "looking for someone" is not looking on their behalf.
@unclear(for, _, (context([event, look_at]), \+ context(obj=_), \+ context(for=[pronoun, you]))).
% "One too many times" is not one thing, many times over.
@unclear(rate, [amount, _], ((context(topic=[number, _]) ; context(obj=[number, _])), context([addition, also]))).
% "Three- three times" stumbles, and "I smoke three- four times a day" may give a range. The dash is not seen.
macro(bare_number(T), (context(T=[number, _]), \+ (context(T=[Key, _]), \+ same(Key, number), \+ same(Key, bound)))).
@unclear(topic, [number, N], (@bare_number(topic), context(rate=[number, N]), \+ context(per=_))).
@unclear(obj, [number, N], (@bare_number(obj), context(rate=[number, M]), \+ same(M, 1), \+ same(M, 2),
                            (same(N, M) ; context([event, smoke]) ; context([event, drink])))).
% "What time is it?" asks for the present hour.
@unclear(time, [wh, what_time], (context([event, be]), context(subj=[pronoun, it]), context([tense, present]), \+ context(pred=_))).

% Alone and with no article, a part is no object in "move back" or "I have sinus".
@unclear(obj, [body, _], (context(obj=[echo, article]), \+ context([conj, _]), \+ @ailment(obj), \+ context(obj=[procedure, _]),
                          \+ context(obj=[test, _]), (context(obj=[body, back]) ; context([event, have])))).
@unclear(obj, [region, back], (context([event, move]), \+ context(obj=[body, _]))).

% "Do you remember having any pain?" does not take the pain for granted.
tag_transfer_rule(recalled, whether) :- context([act, ask]), context_below([det, any]).
tag_transfer_rule(recalled, that).

% "I tried taking aspirin" tries the remedy out, and "I tried to take it" makes an effort.
transfer_rule([[stage, try_out], [event, E]], [null=[event, try]]) :-
    (same(E, take) ; same(E, use)), (context([tense, past]) ; context([tense, perfect])), \+ context([conj, _]),
    (context(obj=[medicine, _]) ; context(obj=[drug, _]) ; context(obj=[pronoun, something])),
    \+ (context(obj=[number, _]) ; context(manner=_) ; context(rate=_) ; context(time=_) ; context(with=_) ; context(before=_) ; context(after=_)).
transfer_lexicon([stage, try_out], [stage, try]).
