% The lexicons of the flights domain name the interlingua's concepts, so content words and tags cross unchanged.
% Each language includes this, and adds the rules for prepositions and articles.

include(shared).
@shared([act, polite, modal, voice, event, quality, count, number, label, bound, pronoun, wh,
         spot, flight, fare, vehicle, transport, company, place, meal, stage, info, person, unit,
         period, city, state, airport, airline, carrier, code, model, weekday, month, day, daypart,
         shift, date, year, hour, clock, minute]).

bidirectional_tag_transfer_rule(T, T).
