#include "core/picture/colour_scale.hpp"
#include "core/simulation/simulation.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// How colours are seen, by formulas that the program does not use.
namespace seen {

Point linearLight(Colour colour) {
  const auto decode = [](int byte) {
    const double v = byte / 255.0;
    return v <= 0.04045 ? v / 12.92 : std::pow((v + 0.055) / 1.055, 2.4);
  };
  return {decode(colour.red), decode(colour.green), decode(colour.blue)};
}

/// Machado, Oliveira and Fernandes (2009), at full severity.
Point withDeuteranopia(Point light) {
  const auto channel = [&](Point row) { return std::clamp(dot(row, light), 0.0, 1.0); };
  return {channel({0.367322, 0.860646, -0.227968}), channel({0.280085, 0.672501, 0.047413}),
          channel({-0.011820, 0.042940, 0.968881})};
}

/// CIE L*a*b*, whose x is the lightness that grey print keeps.
Point lab(Point light) {
  const auto f = [&](Point row) {
    const double t = dot(row, light) / (row.x + row.y + row.z);
    return t > 0.008856 ? std::cbrt(t) : 7.787 * t + 16.0 / 116;
  };
  const double y = f({0.2126, 0.7152, 0.0722});
  return {116 * y - 16, 500 * (f({0.4124, 0.3576, 0.1805}) - y),
          200 * (y - f({0.0193, 0.1192, 0.9505}))};
}

Point normally(Colour colour) { return lab(linearLight(colour)); }
Point byDeuteranopes(Colour colour) { return lab(withDeuteranopia(linearLight(colour))); }

/// Whether the lightness rises with each sixteenth of the bar.
bool risesSteadily(const ColourScale& scale) {
  for (const auto eye : {normally, byDeuteranopes}) {
    for (int i = 0; i < 16; ++i) {
      if (eye(scale.colour((i + 1) / 16.0)).x < eye(scale.colour(i / 16.0)).x + 1.5) return false;
    }
  }
  return true;
}

}  // namespace seen

class ColoursTest : public QObject {
  Q_OBJECT

  static ColourScale scaleOf(const View& view, Interval range) { return {view, {range, range}}; }
  static constexpr std::array themes{Theme::Dark, Theme::Light};

 private slots:
  void theDefaultReadsInGreyAndWithDeuteranopia() {
    for (const Theme theme : themes) {
      QVERIFY(seen::risesSteadily(scaleOf({.theme = theme}, {0, 1})));
      QVERIFY(
          !seen::risesSteadily(scaleOf({.colours = ColourMap::BlueRed, .theme = theme}, {0, 1})));
    }
  }

  void deuteranopesTellTheSignsApart() {
    for (const Theme theme : themes) {
      const ColourScale scale = scaleOf({.theme = theme}, {-1, 1});
      for (const double u : {0.25, 0.5, 0.75, 1.0}) {
        const Point hot = seen::byDeuteranopes(scale.colour(u));
        const Point cold = seen::byDeuteranopes(scale.colour(-u));
        QVERIFY(hot.z > 10 && cold.z < -10);  // Yellow against blue.
        const double nearer = seen::normally(scale.colour(u - 0.25)).x;
        QVERIFY((seen::normally(scale.colour(u)).x - nearer) * (theme == Theme::Dark ? 1 : -1) > 5);
      }
    }
  }

  void namedMapsAreThePublishedOnes() {
    // From matplotlib, at 0, 1/2 and 1.
    const std::map<ColourMap, std::array<std::uint32_t, 3>> maps{
        {ColourMap::Viridis, {0x440154, 0x21918c, 0xfde725}},
        {ColourMap::Inferno, {0x000004, 0xbc3754, 0xfcffa4}},
        {ColourMap::Plasma, {0x0d0887, 0xcc4778, 0xf0f921}},
        {ColourMap::CoolWarm, {0x3b4cc0, 0xdddcdc, 0xb40426}}};
    for (const auto& [map, colours] : maps) {
      for (const Theme theme : themes) {
        for (int i = 0; i < 3; ++i)
          QVERIFY(scaleOf({.colours = map, .theme = theme}, {-1, 1}).colour(i - 1) ==
                  rgb(colours.at(i)));
      }
    }
  }

  void everyColourStandsOutOrGetsAnOutline() {
    for (int map = 0; map <= static_cast<int>(ColourMap::Auto); ++map) {
      for (const Theme theme : themes) {
        for (const bool bothSigns : {false, true}) {
          const Palette& palette = paletteOf(static_cast<ColourMap>(map), theme, bothSigns);
          const Point background = seen::normally(backgroundOf(theme));
          QVERIFY(!palette.faint || static_cast<ColourMap>(map) != ColourMap::Auto);
          for (const Colour colour : palette.colours) {
            const Point look = seen::normally(colour);
            QVERIFY(palette.faint || std::abs(look.x - background.x) > 13);
            for (const Colour marker : {palette.under, palette.over})
              QVERIFY(length(look - seen::normally(marker)) > 12);
          }
        }
      }
    }
  }

  void zeroIsNeutralInAnyRangeOfBothSigns() {
    Dice dice(8);
    for (int trial = 0; trial < 500; ++trial) {
      const double size = std::pow(10, dice.between(-90, 90));
      const Interval range{-size * dice.between(0.02, 1), size * dice.between(0.02, 1)};
      const View view{.colours = dice.oneIn(2) ? ColourMap::Auto : ColourMap::CoolWarm,
                      .range = static_cast<Range>(dice.below(3)),
                      .fixedRange = range,
                      .scale = static_cast<Scale>(dice.below(3)),
                      .theme = dice.among(themes)};
      const ColourScale scale = scaleOf(view, range);
      const Point zero = seen::normally(scale.colour(0));
      QVERIFY(std::hypot(zero.y, zero.z) < 2);
      QVERIFY(scale.colour(range.low).blue > scale.colour(range.low).red);
      QVERIFY(scale.colour(range.high).red > scale.colour(range.high).blue);
    }
  }

  void aLogScaleNeverTurnsLinearNorLosesASign() {
    const View view{.range = Range::Frame, .scale = Scale::Log};
    const Axis positive = scaleOf(view, {-1e-17, 1}).axis();
    QVERIFY(positive.kind() == Axis::Kind::Log);
    QCOMPARE(positive.position(1e-3), 0.5);

    const Axis both = scaleOf(view, {-1, 1}).axis();
    QVERIFY(both.kind() == Axis::Kind::SymmetricLog);
    QCOMPARE(both.position(-0.1) - both.position(-1), both.position(0.1) - both.position(0.01));
    QVERIFY(both.position(-1e-9) < 0.5 && both.position(0) == 0.5);
    QCOMPARE(both.ticks(), (std::vector{-1.0, -0.1, -0.01, -1e-3, 0.0, 1e-3, 0.01, 0.1, 1.0}));

    QCOMPARE(Axis({1.5, 45}, 1.5).ticks(), (std::vector{2.0, 5.0, 10.0, 20.0}));

    const Axis negative = scaleOf(view, {-100, -1}).axis();
    QCOMPARE(negative.position(-10), 0.5);
  }

  void valuesOffAFixedRangeHaveColoursOfTheirOwn() {
    const ColourScale scale({.range = Range::Fixed, .fixedRange = {0, 1}}, {{-5, 5}, {-5, 5}});
    QVERIFY(scale.colour(1.001) == scale.palette().over &&
            scale.colour(-0.001) == scale.palette().under);
    QVERIFY(scale.colour(1 + 1e-13) == scale.colour(1) && scale.colour(-1e-13) == scale.colour(0));
  }

  void aFieldThatIsConstantUpToRoundingHasOneColour() {
    for (const Scale kind : {Scale::Linear, Scale::Log, Scale::Auto}) {
      const ColourScale scale = scaleOf({.scale = kind}, {0.25 - 1e-14, 0.25 + 1e-14});
      QVERIFY(scale.colour(0.25 - 1e-14) == scale.colour(0.25 + 1e-14));
      const ColourScale faint = scaleOf({.scale = kind}, {0, 1e-200});
      QVERIFY(faint.colour(0) != faint.colour(1e-200));
    }
  }

  void aUniformStartHasTheColourThatItKeeps() {
    for (const auto& [colours, corners] :
         {std::pair{ColourMap::Auto, 0.0}, {ColourMap::Auto, 1.5}, {ColourMap::CoolWarm, 0.0}}) {
      const View view{.colours = colours, .range = Range::Frame};
      Simulation simulation(Run{{Domain("gasket", 4), corners}, UniformStart{1}});
      const auto colourAt = [&](double time) {
        const auto frame = simulation.frameAt(time);
        return ColourScale(view, spreadOf({frame})).colour(frame->cells()[13]);
      };
      QVERIFY(colourAt(0) == colourAt(1e-5));
    }
  }

  void theOpeningSceneCoolsToTheColdColour() {
    Simulation simulation{Run{}};
    double before = 100;
    for (const double time : {0.0, 1e-4, 1e-2, 0.1, 0.2, 1.0}) {
      const auto frame = simulation.frameAt(time);
      const ColourScale scale({}, spreadOf({frame}));
      const Colour hottest = scale.colour(frame->summary().maximum);
      QVERIFY(seen::normally(hottest).x < before);
      QCOMPARE(hottest == scale.colour(0), time == 1);
      before = seen::normally(hottest).x;
    }
  }

  void aGaugeShowsHowLittleAFramesRangeSpans() {
    const Spread spread{{0.5, 0.6}, {0, 2}};
    const auto gauge = ColourScale({.range = Range::Frame}, spread).gauge().value();
    QCOMPARE(gauge.start, 0.25);
    QCOMPARE(gauge.span, 0.05);
    QVERIFY(!ColourScale({}, spread).gauge());
  }

  void shadedYellowStillReadsAsHot() {
    for (const Theme theme : {Theme::Dark, Theme::Light}) {
      const auto& bar = paletteOf(ColourMap::Auto, theme, false).colours;
      for (const double light : {0.4, 0.6, 0.8}) {
        const Colour shaded = dimmed(bar.back(), light);
        const auto nearest =
            std::ranges::min_element(bar, {}, [&](Colour c) { return distance(c, shaded); }) -
            bar.begin();
        QVERIFY2(nearest > 185, qPrintable(QString::number(nearest)));
        QVERIFY(toOklab(shaded).lightness < toOklab(bar.back()).lightness - 0.015);
      }
    }
  }

  void aHeaterKeepsTheColoursAndItsSteadyStateFillsTheBar() {
    for (const double power : {1.0, -1.0}) {
      Run run;
      const auto shadesAt = [&](double time) {
        const auto frame = Simulation(run).frameAt(time);
        const ColourScale scale({}, spreadOf({frame}, 1));
        return scale.axis().position(frame->summary().maximum) -
               scale.axis().position(frame->summary().minimum);
      };
      const double before = shadesAt(0.002);
      addHeater(run, {{4, 70}, power});
      QVERIFY(before > 0.5 && shadesAt(0.002) > 0.5);
      QVERIFY(shadesAt(steadyTime) > 0.95);
    }
  }
};

SIERPINSKI_TEST(colours_test, ColoursTest)
#include "colours_test.moc"
