"""The words of concept questions. Each entry lists English, then Hinglish, then Hindi; `_` joins a phrase."""

from enum import Enum, auto


class Cue(Enum):
    INTEREST = auto()
    SIMPLE = auto()
    COMPOUND = auto()
    SI = auto()
    CI = auto()
    COMPOUNDING = auto()
    PRINCIPAL = auto()
    RATE = auto()
    TIME = auto()
    AMOUNT = auto()
    P = auto()
    R = auto()
    T = auto()
    TERM = auto()
    PER_ANNUM = auto()
    YEAR = auto()
    SHORT_UNIT = auto()
    YEARLY = auto()
    MONTHLY = auto()
    PART_YEARLY = auto()
    OFTEN = auto()
    WHAT = auto()
    HOW = auto()
    WHY = auto()
    WHICH = auto()
    WHERE = auto()
    WHETHER = auto()
    HOW_MUCH = auto()
    MEANING = auto()
    EXPLAIN = auto()
    FORMULA = auto()
    FIND = auto()
    GIVEN = auto()
    IF = auto()
    THEN = auto()
    CONVERT = auto()
    DIFFER = auto()
    BETTER = auto()
    BIGGER = auto()
    EQUAL = auto()
    SAME = auto()
    USED = auto()
    LIFE = auto()
    MISTAKE = auto()
    REPEATED = auto()
    WITHOUT = auto()
    COUNT = auto()
    FIGURE = auto()
    ELSEWHERE = auto()
    PLAIN = auto()


WORDS = {
    Cue.INTEREST: "interest interests intrest intrst byaj biyaj vyaj sood ब्याज ब्यज बयाज ब्जाज सूद इंटरेस्ट इंट्रेस्ट",
    Cue.SIMPLE: "simple sample sadharan saral साधारण सरल सिंपल सिम्पल",
    Cue.COMPOUND: """compound cumulative chakravriddhi chakravarti chakrvridhi chakrawati chakra_vridhi
        चक्रवृद्धि चक्रवृध्दि चक्रवृद्विध चक्रवरधि चक्रवर्ती चक्रवती चक्र_वृद्धि कंपाउंड कम्पाउंड""",
    Cue.SI: "si s_i prt pnr ptr एसआई",
    Cue.CI: """ci c_i interest_on_interest byaj_par_byaj byaj_pe_byaj sood_dar_sood
        सीआई ब्याज_पर_ब्याज सूद_दर_सूद""",
    Cue.COMPOUNDING: "compounding compounded compounds sanyojan sanyojit संयोजन संयोजित समायोजित कंपाउंडिंग",
    Cue.PRINCIPAL: """principal principle principal_amount principle_amount original_amount original_sum
        initial_amount starting_amount amount_invested amount_borrowed sum_invested sum_borrowed sum_lent loan_amount
        initial_investment present_value capital mooldhan mool_dhan mool_rakam mool_rashi
        the_sum money_borrowed money_lent money_invested मूलधन मूल_धन मूल_राशि मूल_रकम प्रिंसिपल""",
    Cue.RATE: "rate rates roi percentage percent dar pratishat दर दरें रेट प्रतिशत",
    Cue.TIME: """time duration tenure time_period number_of_years how_long how_many_years samay samey avadhi
        समय अवधि टाइम""",
    Cue.AMOUNT: """amount maturity total_money final_value future_value mishradhan mishra_dhan kul_rashi kul_rakam
        maturity_value principal_plus_interest sum_of_principal_and_interest the_sum_of_principal_and_interest
        मिश्रधन मिश्र_धन कुल_राशि कुल_रकम कुल_धन परिपक्वता अमाउंट""",
    Cue.P: "p",
    Cue.R: "r",
    Cue.T: "t n",
    Cue.TERM: """terms terminology letter letters symbol symbols variables notation stand_for stands_for full_form
        denote denotes represent represents akshar shabd अक्षर शब्द शब्दावली संकेत दर्शाता""",
    Cue.PER_ANNUM: "per_annum annum annul p_a pcpa p_c_p_a saikda sekda saikra सैकड़ा",
    Cue.YEAR: "year years yr yrs saal salon varsh वर्ष वर्षों साल सालों",
    Cue.SHORT_UNIT: """month months day days week weeks mahina mahine mahino din dino hafte
        महीना महीने महीनों माह मास दिन दिनों सप्ताह हफ्ते""",
    Cue.YEARLY: "yearly annual annually per_year salana varshik वार्षिक सालाना प्रतिवर्ष प्रति_वर्ष",
    Cue.MONTHLY: """monthly daily weekly per_month per_day every_month masik har_mahine prati_mah
        मासिक दैनिक प्रतिमाह प्रति_माह हर_महीने""",
    Cue.PART_YEARLY: """half_yearly halfyearly half_year semi_annually semi_annual semiannually biannually quarterly
        quarter twice_a_year six_monthly continuously continuous chhamahi timahi ardhvarshik ardh_varshik
        छमाही अर्धवार्षिक अर्द्धवार्षिक अर्ध_वार्षिक अर्द्ध_वार्षिक तिमाही त्रैमासिक""",
    Cue.OFTEN: """frequency frequencies more_frequently more_often how_often times_a_year conversion_period
        kitni_baar आवृत्ति कितनी_बार रूपांतरण_अवधि""",
    Cue.WHAT: "what whats wat kya kia kise kisko क्या किसे किसको",
    Cue.HOW: "how hw way ways kaise kese kaisey kis_tarah kis_prakar कैसे किस_प्रकार किस_तरह",
    Cue.WHY: "why reason kyu kyun kyon क्यों क्यूं कारण",
    Cue.WHICH: "which kaun kon konsa kaunsa kisme kis कौन कौनसा किसमें किस",
    Cue.WHERE: "where situations kahan kaha kidhar कहाँ",
    Cue.WHETHER: "can could ever always possible kabhi hamesha sakta sakte kab कभी हमेशा सदैव सकता सकते संभव कब",
    Cue.HOW_MUCH: "how_much kitna kitni kitne कितना कितनी कितने",
    Cue.MEANING: """mean means meant meaning define definition defined called known_as concept matlab mtlb arth
        paribhasha kehte kahte kehlata मतलब अर्थ परिभाषा परिभाषित कहते कहा_जाता कहलाता समझते तात्पर्य आशय अभिप्राय""",
    Cue.EXPLAIN: """explain explanation describe teach tell understand understood learn about basics introduction
        intro works batao bataiye bataye bata btao samjhao samjhaiye samjha samajh sikhao
        बताओ बताइए बताइये बताएं बतायें बता समझाइए समझाइये समझाओ समझाएं समझा समझ सिखाओ""",
    Cue.FORMULA: """formula formulas formulae equation expression method steps procedure trick shortcut sutra farmula
        tarika vidhi सूत्र फार्मूला फॉर्मूला फ़ॉर्मूले तरीका विधि ट्रिक""",
    Cue.FIND: """find finding found calculate calculated calculating calculation calc compute computed get getting
        gives work_out worked_out working_out figure_out determine obtain derive solve solving nikale nikalte nikalna
        nikalne nikalta nikala nikalu nikalo nikalenge gyat pata_kare pata_karte pata_lagaye निकालें निकाले निकालते
        निकालना निकालने निकलता निकाला निकाली निकालूं निकालेंगे ज्ञात गणना कैलकुलेट पता_करें पता_करते पता_लगाएं हल""",
    Cue.GIVEN: """given known know knowing have provided diya diye di pata malum
        दिया दिए दिये दी पता मालूम ज्ञात_हो ज्ञात_हों""",
    Cue.IF: "if when suppose from using agar jab yadi अगर जब यदि",
    Cue.THEN: "then to toh tab se तो तब से",
    Cue.CONVERT: """convert converted converting conversion change changed turn make into units badle badalte badalna
        badalne banaye बदलें बदले बदलते बदलना बदलने बदला परिवर्तित परिवर्तन बनाएं""",
    Cue.DIFFER: """difference differences different differ differs diff differentiate distinguish compare comparison
        contrast versus vs v_s relation relationship antar fark farq farak alag tulna अंतर अन्तर फर्क फरक अलग भिन्न
        तुलना भेद संबंध बनाम""",
    Cue.BETTER: """better best prefer prefers preferred preferable choose pick beneficial profitable advantage
        advantages advantageous benefit benefits good cheaper go_for opt
        favourable behtar accha acha achha fayda faida faydemand
        sasta sahi बेहतर अच्छा फायदा फायदेमंद लाभदायक लाभकारी सस्ता चुनें पसंद सही""",
    Cue.BIGGER: """exceed exceeds bigger greater larger higher more less smaller lower beat beats overtake faster
        zyada jyada jada adhik bada kam ज्यादा अधिक बड़ा कम""",
    Cue.EQUAL: "equal equals = barabar saman बराबर समान",
    Cue.SAME: "same",
    Cue.USED: """use uses used usage useful apply applied applies upyog istemal prayog lagta kaam_aata study
        उपयोग इस्तेमाल प्रयोग लगता काम_आता""",
    Cue.LIFE: """application applications real_life real_world daily_life everyday practical practically in_practice
        bank banks zindagi jeevan जीवन जिंदगी दैनिक_जीवन अनुप्रयोग व्यावहारिक बैंक""",
    Cue.MISTAKE: """mistake mistakes error errors pitfalls traps slips blunders wrong careful avoid tips watch_out
        misconception misconceptions confusion
        galti galtiyan galtiya galat savdhani dhyan गलती गलतियाँ गलतियों गलत त्रुटि त्रुटियाँ भूल सावधानी सावधानियाँ ध्यान""",
    Cue.REPEATED: """repeated repeatedly repeating again_and_again year_by_year year_wise yearwise successive
        ki_vidhi_se ke_tarike_se की_विधि_से के_रूप_में
        baar_baar saal_dar_saal बार_बार साल_दर_साल वर्ष_दर_वर्ष पुनरावृत्ति दोहराया दोहराकर""",
    Cue.WITHOUT: "without bina बिना बगैर",
    Cue.FIGURE: """double doubles doubled triple triples treble twice thrice lakh lakhs crore thousand hundred ratio x
        dugna doguna guna hazar दुगुना दोगुना दुगना दुगुनी दोगुनी तिगुना गुना गुनी लाख करोड़ हजार""",
    Cue.ELSEWHERE: """unit vacancy bharti police cutoff salary syllabus admit result sentence sentences microscope
        pendulum machine chemical organic molecular empirical confidence pipeline repo rbi inflation gdp notes pdf video
        lecture tomorrow today kal aaj bhej bhejo send conflict lost hobby school college pyaj pyaz interested
        interesting internet thodi profit speed haram islam भर्ती पुलिस नोट्स भेज भेजो रेपो आरबीआई कहावत मुहावरा अलंकार
        वाक्य मात्रक प्याज कल आज""",
    Cue.PLAIN: """a an the is are was be been being it its this that these those with there of in on at for by as and or
        but not no do does did done i we you me my us our your one ones two both each other between than out so also
        only just all any some should would will shall must need want please pls plz sir mam bhai bro help give show
        write say state list s example examples eg question questions sum sums problem problems maths math chapter topic
        student students people common commonly often usually make made money loan loans deposit savings saving
        investment investor borrower lender period periods number total per taken take go goes come comes work happen
        happens effect affect instead several exactly actually really basic words short briefly easy easily
        fd original initial u dont cant grow grows stay stays every_year
        each_year half
        likhe aadha आधा आधी बारे bare baare
        in_simple_words in_simple_terms in_simple_language
        hai hain h he ho hota hoti hote hoga hua ka ki ke ko mein mai main par pe aur ya ye yeh wo vo iska uska ek
        kar kare karu karte karna karne karein jata jati jate jaye liye wala wale wali mujhe hum ham aap koi sa na nahi
        bhi hi de dijiye chahiye sawal udaharan yaar ji beech dono aata aate paisa chalta sath lagate log bacche
        है हैं हो हों होता होती होते होगा हुआ का की के को में पर और या एवं तथा व यह ये वह इस इसका एक कर करें करते करना करने
        किया जाता जाती जाते जाए लिए वाला वाले वाली मुझे हम आप कोई सा न नहीं भी ही दो दें दीजिए कीजिए लिखिए चाहिए
        सवाल सवालों प्रश्न उदाहरण सर जी कृपया बीच दोनों सिर्फ देते लोग छात्र विद्यार्थी बच्चे अक्सर आम सहित गया
        आसान_भाषा सरल_भाषा सरल_शब्दों""",
}
