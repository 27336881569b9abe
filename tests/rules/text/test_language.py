import pytest

from callcode.rules.reading import read

FOREIGN = """
Vietnamese | Nhà hàng xóm đang cháy, xin gửi xe cứu hỏa
Vietnamese | co nguoi dang dap cua nha toi, toi so qua
Vietnamese | con gai toi di hoc chua ve
Chinese | 我的车被偷了
Chinese | 救命
Chinese | 有人在 Walmart 门口打架
Japanese | 隣の家が火事です
Korean | 남편이 숨을 안 쉬어요
Russian | Соседи дерутся, приезжайте скорее
Ukrainian | У мене вкрали гаманець біля магазину
Arabic | هناك رجل يحمل سكينا في الشارع
Farsi | کمک کنید، پدرم نفس نمی‌کشد
Urdu | میرے گھر میں چور ہے
Hindi | मेरे घर में चोर घुस आया है
Hindi | mere ghar mein koi ghus gaya hai jaldi aao
Punjabi | ਮੇਰੀ ਗੱਡੀ ਚੋਰੀ ਹੋ ਗਈ ਹੈ
Armenian | Օգնեք, հրդեհ է
Amharic | እባካችሁ እርዱኝ
Tagalog | May lalaking sumisigaw sa labas ng bahay namin
Tagalog | Ninakaw ang pitaka ko kanina sa palengke
Hmong | Muaj ib tug neeg nyiag kuv lub tsheb
Hmong | Kuv niam ua tsis taus pa
Portuguese | Tem um homem tentando entrar na minha casa
Portuguese | Meu filho caiu da escada e não acorda
Portuguese | Roubaram o meu carro ontem à noite
French | Mon voisin frappe sa femme, venez vite
French | Il y a eu un accident devant chez moi
French | On m'a volé mon sac dans le bus
Haitian Creole | Gen yon moun k ap kraze pòt kay mwen
Haitian Creole | Pitit mwen pa ka respire, tanpri voye anbilans
German | Jemand ist in meine Wohnung eingebrochen
German | Mein Mann atmet nicht mehr
Somali | Fadlan i caawi, nin ayaa gurigayga soo galay
Somali | Gaarigayga waa la xaday xalay
Swahili | Kuna mtu ana kisu nje ya nyumba yangu
Italian | Qualcuno ha rubato la mia macchina stanotte
Polish | Ktoś włamał się do mojego domu
Turkish | Lütfen yardım edin, evde yangın var
unknown | Ngicela usizo umuntu ugqekeza indlu yami manje
unknown | ᏍᏕᎸᏗ ᎠᏥᎸ ᎦᎵᏦᏕ
"""
READABLE = """
my neighbor is hitting his wife
chk welf fem nt ansring dor sinc tues
strng smel gas frm aprtmnt nxt dor ppl evacuatng
WHI TOYT TAC VS SIL NISS ALT ON RHS JNO OFR
BLU CADI SRX GRY HYUN ELAN MITS GAL
RP Nguyen Thanh Huong, susp Tran Van Minh
Oluwaseun Adeyemi Chukwuemeka Okonkwo
Se metieron unos ladrones y rompieron todas las ventanas
mi vecina esta gritando muy fuerte desde hace rato
Chocaron dos camionetas, vengan pronto
Encontré una cartera tirada cerca del parque
mi mama se desmayo no reacciona
el vato anda bien loco aventando botellas
Mi roommate está drunk y no quiere salir
caller speaks Mandarin and keeps saying 救命, a man is yelling behind her
my husband is hitting me please come now, cứu tôi với
ＭＡＮ ＷＩＴＨ Ａ ＧＵＮ
5 μg found
agressive subj
assalt
me atropellaron
invasive
tire blowout
asdf
12345 🔥🔥
"""


@pytest.mark.parametrize("line", FOREIGN.strip().splitlines())
def test_another_language_is_named(line):
    language, narrative = line.split(" | ")
    assert read(narrative).language == read(narrative.upper()).language == language


@pytest.mark.parametrize("narrative", READABLE.strip().splitlines())
def test_english_spanish_shorthand_and_slips_are_not_another_language(narrative):
    assert read(narrative).language is None
