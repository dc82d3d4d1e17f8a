% What the resolution of short answers and fragments needs to know of this interlingua. See docs/dialogue.md.

macro(dialogue(Fact), global_context(dialogue(Fact))).

@dialogue(statement([act, tell])).
@dialogue(question([act, ask])).
@dialogue(question([act, check])).
@dialogue(negation([polarity, not])).
% A meaning with one of these keys is a full clause; one with an act and none of them is a fragment.
@dialogue(clause_key(tense)).
@dialogue(clause_key(event)).
% These belong to one utterance and are never carried into the next.
@dialogue(own_key(act)).  @dialogue(own_key(reply)).  @dialogue(own_key(link)).  @dialogue(own_key(addition)).
% This only says that the fragment is a follow-up.
@dialogue(spent([link, what_about])).

% When the other person speaks, "I" and "you" change places. "We" cannot be turned round.
macro(persons(Key), @dialogue(swap([Key, i], [Key, you]))).
macro(persons(Key), @dialogue(unswappable([Key, we]))).
@persons(pronoun).  @persons(owner).  @persons(whose).

% What a reply says of the proposition, after a positive question and after a negative one.
@dialogue(reply([reply, yes], true, unclear)).
@dialogue(reply([reply, no], false, false)).
@dialogue(reply([reply, agree], true, false)).
@dialogue(reply([reply, disagree], false, true)).
@dialogue(reply([reply, contradict], true, true)).
@dialogue(says(true, [reply, yes])).
@dialogue(says(false, [reply, no])).
% "Yes" does not say which of two alternatives is true.
@dialogue(alternatives(or)).

% Words that change when a question becomes its answer: "Do you still smoke?" "No, I do not smoke anymore."
@dialogue(answered(false, [phase, still], [[phase, anymore]])).
@dialogue(answered(false, [phase, already], [[phase, yet]])).
@dialogue(answered(false, [frequency, sometimes], [[frequency, ever]])).
@dialogue(answered(false, [hedge, maybe], [])).
@dialogue(answered(true, [frequency, ever], [])).
@dialogue(answered(true, [phase, anymore], [[phase, still]])).
@dialogue(answered(true, [phase, yet], [[phase, already]])).
% The denial of these is not the clause with `not`: "Must I take it?" "No" does not forbid. The reply is left bare.
@dialogue(undeniable([modal, must])).     @dialogue(undeniable([modal, should])).
@dialogue(undeniable([hedge, probably])). @dialogue(undeniable([hedge, apparently])).
@dialogue(undeniable([hedge, definitely])).

% Question words, which the answer replaces. A number replaces only "how many", and leaves its noun.
@dialogue(question_key(wh)).
@dialogue(question_word([det, which])).  @dialogue(question_word([det, what_kind])).
@dialogue(question_word([amount, how_many])).
@dialogue(number_key(number)).  @dialogue(number_key(up_to)).  @dialogue(number_key(or_number)).
@dialogue(number_key(bound)).   @dialogue(number_key(amount)).

% A fragment with a tag of the second list can stand in the place of a phrase with the first tag. With `retag` it takes
% that tag: "For three days" answers "How long have you had it?" under `since`.
@dialogue(retag(since, [duration])).
@dialogue(retag(duration, [since])).
@dialogue(retag(to, [loc])).
@dialogue(replace(time, [ago, when, after, before, during, at_age, lately])).
@dialogue(replace(ago, [time])).
@dialogue(replace(rate, [every])).
@dialogue(replace(every, [rate])).
@dialogue(replace(after, [before, during])).
@dialogue(replace(before, [after, during])).
@dialogue(replace(during, [before, after])).
@dialogue(replace(because, [because_of, for])).
% With nothing to replace, "For ten years" after "Do you smoke?" has gone on until now.
@dialogue(otherwise(duration, since, [tense, present])).
% `retag`, only as the answer to a question word.
@dialogue(answers(obj, [duration])).
% A noun phrase with this tag has no role yet. Where it has no counterpart, it may be the object.
@dialogue(topic(topic, obj)).

% The parts of a site, which is replaced as a whole even inside a symptom's phrase.
@dialogue(site_key(body)).  @dialogue(site_key(side)).  @dialogue(site_key(region)).  @dialogue(site_key(relation)).
@dialogue(site_key(spot)).  @dialogue(site_key(whose)).  @dialogue(part_key(body)).
% These keys do not say what sort of thing a phrase is.
@dialogue(minor_key(det)).  @dialogue(minor_key(count)).  @dialogue(minor_key(owner)).  @dialogue(minor_key(quality)).
@dialogue(minor_key(degree)).  @dialogue(minor_key(focus)).
% These sorts can stand for each other.
@dialogue(like(symptom, condition)).  @dialogue(like(drug, medicine)).  @dialogue(like(food, drink)).
@dialogue(like(factor, food)).  @dialogue(like(factor, drink)).  @dialogue(like(factor, pastime)).
@dialogue(like(test, procedure)).
