% A lexicon names the interlingua's concepts, so most elements cross unchanged. Each language includes this file, and
% lists the keys that do so: `@shared([number, unit])`.

% The penalty lets any other rule for the same element come first.
macro(shared_key(Key), penalty(1, bidirectional_transfer_lexicon([Key, X], [Key, X]))).
macro(shared([Key|_]), @shared_key(Key)).
macro(shared([_, Next|Rest]), @shared([Next|Rest])).

% The keys that cross unchanged in every language of the clinic.
macro(content_keys,
      [act, link, courtesy, formula, modal, stage, event, timing, addition, manner, focus, wh, quality, score, scale,
       region, relation, spot, number, up_to, or_number, amount, length, bound, quantity, unit,
       day, moment, shift, daypart, weekday, month, season, date, year, clock, clock_minute, standard,
       person, animal, body, symptom, condition, function, measure, fluid, factor, drug, medicine, test, procedure,
       device, food, drink, substance, pastime, place, occasion, info, thing]).
% Those that do in all but Japanese.
macro(function_keys, [reply, frequency, phase, hedge, det, count, pronoun, owner, degree, side]).
