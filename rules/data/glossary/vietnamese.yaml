gun: súng!, có/cầm/cây/khẩu/chĩa/rút/bằng súng
knife: dao, mã tấu
weapon: vũ khí, hung khí
shot: bắn!, bị bắn, bắn chết/người, trúng đạn
gunshots: tiếng/nổ súng, súng nổ
stabbed: đâm!, chém, bị đâm, đâm tôi/chết/người
hitting: đánh!, đấm!, bị/đang đánh, đánh tôi/em/vợ/con/mẹ/đập/người, hành hung, bạo hành
strangling: bóp/siết cổ
choking: mắc nghẹn, bị nghẹn/hóc
going to kill: giết
robbed: cướp, giật đồ/túi/bóp/ví/dây
stolen: trộm, ăn/đánh/mất/lấy cắp, mất xe/bóp/ví/tiền, lấy mất
thief: kẻ/tên/thằng trộm
breaking in: đột nhập, phá/cạy/đập cửa, trộm vào/vô, xông/lẻn vào/vô
kidnapped: bắt cóc
raped: hiếp dâm, cưỡng hiếp/bức, hãm hiếp, bị hiếp
threatening: dọa, doạ, hăm/đe dọa
fighting: đánh nhau/lộn, ẩu đả
arguing: cãi nhau/lộn/vã, gây lộn
screaming: la hét, kêu cứu, tiếng hét
crash: tai nạn, đụng/tông/lật xe, xe đụng/tông/đâm/lật, đâm xe
hit by a car: bị xe đụng/tông/cán/đâm
fire: cháy!, lửa!, cháy nhà/lớn, bị/đám/bốc cháy, nhà/bếp cháy, nhà/bếp đang cháy, hỏa/hoả hoạn, cứu hỏa/hoả
smoke: khói!, bốc/nhiều/đầy khói
gas leak: mùi/xì/rỉ ga/gas
explosion: nổ!, phát/tiếng nổ
bomb: bom
bleeding: máu!, chảy/ra/nhiều/đầy máu, chảy nhiều máu, máu chảy
injured: bị/vết thương, gãy tay/chân/xương, bị phỏng
not breathing: không/ngừng/ngưng/tắt/hết/ko thở, không còn thở
trouble breathing: khó/ngộp/nghẹt thở, thở không được/nổi
unconscious: bất tỉnh, ngất, xỉu, hôn mê, không tỉnh, gọi không dậy
dead: đã chết, xác/người chết, chết rồi
heart attack: đau tim/ngực, nhồi máu, tức ngực
stroke: đột quỵ, tai biến
seizure: co giật, động kinh
fell: ngã!, té!, bị ngã/té
drowning: chết đuối, đuối nước
overdose: quá liều, sốc thuốc, uống nhiều/hết thuốc, uống quá nhiều thuốc, ngộ độc
suicidal: tự tử/sát/vẫn, muốn chết, treo cổ, nhảy cầu/lầu
missing: mất tích, đi/bị lạc, tìm không thấy, không tìm thấy, chưa về
ambulance: cứu thương, cấp cứu
loud noise: ồn!, ồn ào/quá, tiếng/làm ồn, nhạc lớn/to, nhạc quá/rất lớn/to
drunk: say rượu/xỉn
following me: theo dõi, đi/bám/đuổi theo
smashed: đập phá/bể/vỡ
husband: chồng
wife: vợ!, vợ tôi/em
boyfriend: bạn trai
child: con tôi/trai/gái/nít, em/đứa bé, trẻ em
mother: mẹ, má tôi
father: ba/bố/cha tôi
neighbor: hàng xóm
someone: có người, ai đó, người lạ
man: đàn ông
me: tôi
car: xe
house: nhà
store: tiệm, cửa hàng
door: cửa!
window: cửa sổ/kính
wallet: ví!, bóp!, túi xách
phone: điện thoại
bicycle: xe đạp
now: đang, bây giờ
just now: vừa, mới bị
yesterday: hôm qua
last night: tối/đêm qua, tối/đêm hôm qua
nobody hurt: không ai bị thương, không có ai bị thương, không bị thương
not: không có
ignored: ngã tư/ba, đánh răng/máy/rơi, dạo này, cảm ơn
