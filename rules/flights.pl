% The lexicons of the flights domain name the interlingua's concepts, so content words and tags cross unchanged.
% Each language includes this, and adds the rules for prepositions and articles.

macro(shared(Key), penalty(1, bidirectional_transfer_lexicon([Key, X], [Key, X]))).
@shared(act).  @shared(polite).  @shared(modal).  @shared(voice).  @shared(event).  @shared(quality).
@shared(count).  @shared(number).  @shared(label).  @shared(bound).  @shared(pronoun).  @shared(wh).
@shared(spot).  @shared(flight).  @shared(fare).  @shared(vehicle).  @shared(transport).  @shared(company).
@shared(place).  @shared(meal).  @shared(stage).  @shared(info).  @shared(person).  @shared(unit).
@shared(period).  @shared(city).  @shared(state).  @shared(airport).  @shared(airline).  @shared(carrier).
@shared(code).  @shared(model).  @shared(weekday).  @shared(month).  @shared(day).  @shared(daypart).
@shared(shift).  @shared(date).  @shared(year).  @shared(hour).  @shared(clock).  @shared(minute).

bidirectional_tag_transfer_rule(T, T).
