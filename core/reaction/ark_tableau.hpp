#pragma once

#include <array>

/// The additive Runge–Kutta method ARK4(3)6L[2]SA of Kennedy and Carpenter (Applied Numerical
/// Mathematics 44, 2003). It has the order 4, and an embedded method of order 3. Its implicit half
/// is L-stable, and every stage solves with the same matrix 1 + γ h A.
namespace sierpinski::ark {

inline constexpr std::size_t stages = 6;
using Row = std::array<double, stages>;

inline constexpr double gamma = 0.25;
/// The time of each stage, in parts of the step.
inline constexpr Row times{0, 0.5, 83.0 / 250, 31.0 / 50, 17.0 / 20, 1};

/// The weights of the earlier stages' explicit terms in each stage.
inline constexpr std::array<Row, stages> explicitWeights{
    {{},
     {0.5},
     {13861.0 / 62500, 6889.0 / 62500},
     {-116923316275.0 / 2393684061468, -2731218467317.0 / 15368042101831,
      9408046702089.0 / 11113171139209},
     {-451086348788.0 / 2902428689909, -2682348792572.0 / 7519795681897,
      12662868775082.0 / 11960479115383, 3355817975965.0 / 11060851509271},
     {647845179188.0 / 3216320057751, 73281519250.0 / 8382639484533, 552539513391.0 / 3454668386233,
      3354512671639.0 / 8306763924573, 4040.0 / 17871}}};

/// The weights of the earlier stages' implicit terms in each stage. A stage's own has the weight γ.
inline constexpr std::array<Row, stages> implicitWeights{
    {{},
     {0.25},
     {8611.0 / 62500, -1743.0 / 31250},
     {5012029.0 / 34652500, -654441.0 / 2922500, 174375.0 / 388108},
     {15267082809.0 / 155376265600, -71443401.0 / 120774400, 730878875.0 / 902184768,
      2285395.0 / 8070912},
     {82889.0 / 524892, 0, 15625.0 / 83664, 69875.0 / 102672, -2260.0 / 8211}}};

/// The weights of the stages in the step, for both halves.
inline constexpr Row weights{82889.0 / 524892, 0,   15625.0 / 83664, 69875.0 / 102672,
                             -2260.0 / 8211,   0.25};
inline constexpr Row embeddedWeights{4586570599.0 / 29645900160, 0,
                                     178811875.0 / 945068544,    814220225.0 / 1159782912,
                                     -3700637.0 / 11593932,      61727.0 / 225920};

/// At the part θ of a step, a stage has the weight θ p₁ + θ² p₂ + θ³ p₃, which is of order 3.
inline constexpr std::array<std::array<double, 3>, stages> denseWeights{
    {{6943876665148.0 / 7220017795957, -54480133.0 / 30881146, 6818779379841.0 / 7100303317025},
     {},
     {7640104374378.0 / 9702883013639, -11436875.0 / 14766696, 2173542590792.0 / 12501825683035},
     {-20649996744609.0 / 7521556579894, 174696575.0 / 18121608, -31592104683404.0 / 5083833661969},
     {8854892464581.0 / 2390941311638, -12120380.0 / 966161, 61146701046299.0 / 7138195549469},
     {-11397109935349.0 / 6675773540249, 3843.0 / 706, -17219254887155.0 / 4939391667607}}};

}  // namespace sierpinski::ark
