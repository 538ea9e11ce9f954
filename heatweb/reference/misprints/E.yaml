# Misprints in source E, in the order of its page. docs/reference.md has the format.

- chapter: conduction
  place:
    en: section 3.1
    ar: القسم `3.1`
  text:
    en: The title says two dimensions, but the derivation is in one.
    ar: يذكر العنوان بعدين، والاشتقاق في بعد واحد.
  lesson: heat-equation

- chapter: conduction
  place:
    en: equation 3-7
    ar: المعادلة `3-7`
  text:
    en: The diffusivity is defined as $\rho c_p/k$. It is the inverse, $k/(\rho c_p)$, as equation 3-19 rightly has it.
      The term $q'$ here is the generation divided by $k$, and the step before divides by $A \, dx$, not by $kA$.
    ar: عُرّفت الانتشارية بأنها $\rho c_p/k$، وصوابها المقلوب $k/(\rho c_p)$، كما ورد صحيحًا في المعادلة `3-19`. والحد
      $q'$ هنا هو التوليد مقسومًا على $k$، والقسمة في الخطوة السابقة على $A \, dx$، لا على $kA$.
  lesson: heat-equation

- chapter: conduction
  place:
    en: equations 3-10, 3-12, 3-14 and 3-17
    ar: المعادلات `3-10` و`3-12` و`3-14` و`3-17`
  text:
    en: The terms with second derivatives lack their factor $dx$, $dy$ or $dz$.
    ar: ينقص حدودَ المشتقة الثانية عاملُها $dx$ أو $dy$ أو $dz$.
  lesson: heat-equation
  caveats: [scan]

- chapter: conduction
  place:
    en: equation 3-27
    ar: المعادلة `3-27`
  text:
    en: It has $\partial T^2/\partial x^2$ for $\partial^2 T/\partial x^2$, and it follows from equation 3-19, not from
      3-26.
    ar: ورد فيها $\partial T^2/\partial x^2$ بدل $\partial^2 T/\partial x^2$، وهي تنتج من المعادلة `3-19`، لا من
      `3-26`.
  lesson: heat-equation
  caveats: [scan]

- chapter: conduction
  place:
    en: section 3.5
    ar: القسم `3.5`
  text:
    en: The opening equation has $1/(\rho c)$ on the right for $1/\alpha$. The length $L$ is called the thickness,
      which is true only with one face insulated; with both faces cooled it is half the thickness.
    ar: في الطرف الأيمن من المعادلة الأولى $1/(\rho c)$ بدل $1/\alpha$. وسُمّي الطول $L$ السُّمك، ولا يصح ذلك إلا إذا
      عُزل أحد الوجهين، فإذا بُرّد الوجهان كان نصف السُّمك.
  lesson: wall-with-generation

- chapter: conduction
  place:
    en: equations 3-31 and 3-32, and example 3-3
    ar: المعادلتان `3-31` و`3-32`، والمثال `3-3`
  text:
    en: The two equations, and the example's general solution, have $q/k$ for $q/(2k)$. The ratio in equation 3-34 is
      not affected.
    ar: ورد في المعادلتين وفي الحل العام للمثال $q/k$ بدل $q/(2k)$. ولا تتأثر بذلك النسبة في المعادلة `3-34`.
  lesson: wall-with-generation
  caveats: [scan]

- chapter: conduction
  place:
    en: equations 3-37, 3-39 and 3-42
    ar: المعادلات `3-37` و`3-39` و`3-42`
  text:
    en: 'The first lacks an $r$: the ring''s volume is $2\pi r L \, dr$. The second has one $r$ too many before the
      bracket. The third should have $q r^2/(2k)$.'
    ar: سقط $r$ من الأولى، فحجم الحلقة $2\pi r L \, dr$. وفي الثانية $r$ زائد قبل القوس. وصواب الحد في الثالثة $q r^2/(2k)$.
  lesson: round-solids-with-generation
  caveats: [scan]

- chapter: conduction
  place:
    en: before equation 3-47
    ar: قبل المعادلة `3-47`
  text:
    en: The first term has $r_o^2$ for $r^2$.
    ar: ورد في الحد الأول $r_o^2$ بدل $r^2$.
  lesson: round-solids-with-generation
  caveats: [scan]

- chapter: conduction
  place:
    en: equation 3-51
    ar: المعادلة `3-51`
  text:
    en: It has $r^2$ for $r_o^2$.
    ar: ورد فيها $r^2$ بدل $r_o^2$.
  lesson: tube-with-generation
  caveats: [scan]

- chapter: conduction
  place:
    en: equation 3-54
    ar: المعادلة `3-54`
  text:
    en: The denominator should be $\ln(r_i/r_o)$, not $\ln(r_o/r_i)$. As printed, the constant has the wrong sign, and
      the profile misses the inner temperature.
    ar: صواب المقام $\ln(r_i/r_o)$، لا $\ln(r_o/r_i)$. وبالصورة المطبوعة تنعكس إشارة الثابت، فلا يمر التوزيع بدرجة
      حرارة السطح الداخلي.
  lesson: tube-with-generation
  caveats: [scan]

- chapter: conduction
  place:
    en: section 3.8
    ar: القسم `3.8`
  text:
    en: The English heading says cylinder for sphere. The balance keeps a term $4\pi k r^2 \, dT/dr$ that cancels.
    ar: يذكر العنوان الإنجليزي الأسطوانة بدل الكرة. وبقي في الاتزان الحد $4\pi k r^2 \, dT/dr$ مع أنه يُختصر.
  lesson: round-solids-with-generation

- chapter: conduction
  place:
    en: example 3-1
    ar: المثال `3-1`
  text:
    en: The sphere's $qR^2/(6k)$ is quoted for a wire, though the calculation rightly uses $4k$. The generation is
      560.5×10⁶ W/m³, once shown with 10⁻⁶.
    ar: ذُكرت صيغة الكرة $qR^2/(6k)$ للسلك، لكن الحساب يستخدم $4k$ وهو الصحيح. والتوليد `560.5×10⁶ W/m³`، وقد ورد مرة
      بالعامل `10⁻⁶`.
  example: conduction-heated-wire
  caveats: [scan]

- chapter: conduction
  place:
    en: example 3-3
    ar: المثال `3-3`
  text:
    en: The last line shows $L = 0.1$ without its square, though the result uses $L^2$.
    ar: ورد في السطر الأخير $L = 0.1$ دون تربيع، مع أن النتيجة محسوبة من $L^2$.
  example: conduction-generating-wall
  caveats: [scan]

- chapter: conduction
  place:
    en: section 3.11, exercises 3 and 4
    ar: القسم `3.11`، التمرينان `3` و`4`
  text:
    en: The two exercises exchange the conductivities of the two kaolin bricks.
    ar: يتبادل التمرينان موصليتي نوعي طوب الكاولين.
  example: conduction-third-layer-thickness

- chapter: conduction
  place:
    en: section 3.11, exercise 5
    ar: القسم `3.11`، التمرين `5`
  text:
    en: A fibre is given a conductivity of 0.88 here, and of 0.02 in exercises 6 and 9.
    ar: أُعطيت إحدى المواد الليفية هنا الموصلية `0.88`، وأُعطيت `0.02` في التمرينين `6` و`9`.
  example: conduction-triple-lagged-pipe
  caveats: [scan]

- chapter: transient
  place:
    en: equations 3-63 to 3-65
    ar: المعادلات من `3-63` إلى `3-65`
  text:
    en: The first lacks $dx$ inside the bracket, and the second lacks it on the right. In the third the diffusivity
      $\alpha$ appears as $\infty$.
    ar: سقط $dx$ من داخل القوس في الأولى، ومن الطرف الأيمن في الثانية. وظهرت الانتشارية $\alpha$ في الثالثة على صورة
      $\infty$.
  lesson: diffusion-equation
  caveats: [scan]

- chapter: transient
  place:
    en: equations 3-66 to 3-68
    ar: المعادلات من `3-66` إلى `3-68`
  text:
    en: They need a negligible surface resistance. Our copy says an important one; the two Arabic words differ by one
      letter.
    ar: تشترط أن تكون مقاومة السطح «مهملة»، وفي نسختنا «مهمة»، والفرق بين الكلمتين حرف واحد.
  lesson: series-solution
  caveats: [scan]

- chapter: transient
  place:
    en: equations 3-69 to 3-71
    ar: المعادلات من `3-69` إلى `3-71`
  text:
    en: The left side is the time, not the temperature ratio. They hold except at small Fourier numbers. The text
      before them rightly says $Fo > 0.1$, but the text after them says small $Fo$.
    ar: الطرف الأيسر هو الزمن، لا نسبة درجات الحرارة. وهي تصح إلا عند أرقام فورير الصغيرة. فالنص قبلها يشترط $Fo > 0.1$
      وهو الصحيح، أما النص بعدها فيذكر قيم $Fo$ الصغيرة.
  lesson: series-solution
  caveats: [scan]

- chapter: transient
  place:
    en: equations 3-73 and 3-74
    ar: المعادلتان `3-73` و`3-74`
  text:
    en: They should have $R$, not $R^2$. The second is for the sphere.
    ar: صوابهما $R$، لا $R^2$. والثانية للكرة.
  lesson: heat-from-the-mean
  caveats: [scan]

- chapter: transient
  place:
    en: equation 3-75
    ar: المعادلة `3-75`
  text:
    en: The upper limit of the integral is $Z$, not $\pi$.
    ar: الحد الأعلى للتكامل $Z$، لا $\pi$.
  lesson: semi-infinite-solid
  caveats: [scan]

- chapter: transient
  place:
    en: example 3-2
    ar: المثال `3-2`
  text:
    en: The diffusivity $\alpha$ is labelled $s$, and equation 3-73 is cited for 3-72.
    ar: رُمز للانتشارية $\alpha$ بالحرف $s$، وأُحيل إلى المعادلة `3-73` بدل `3-72`.
  example: transient-pressed-plastic-slab
  caveats: [scan]

- chapter: transient
  place:
    en: example 3-4
    ar: المثال `3-4`
  text:
    en: The temperature −20 °C is −4 °F; the sign is missing. The ground starts at 5 °C, not 0 °C. The depth of 0.419 m
      is 1.37 ft, not 1.73 ft, and the equation used is 3-76, not 3-77.
    ar: درجة الحرارة `−20 °C` تساوي `−4 °F`، وقد سقطت الإشارة. ودرجة حرارة الأرض الابتدائية `5 °C` لا `0 °C`. والعمق
      `0.419 m` يساوي `1.37 ft` لا `1.73 ft`، والمعادلة المستخدمة `3-76` لا `3-77`.
  example: transient-frost-depth
  caveats: [scan]
