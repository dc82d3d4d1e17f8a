% Content words name the interlingua's concepts.

include('../../flights').
