#include "ui/export/web/script_constants.hpp"

#include "core/picture/proportions.hpp"
#include "core/picture/styles.hpp"
#include "ui/export/web/recording.hpp"
#include "ui/render/markings_painter.hpp"
#include "ui/render/theme_colours.hpp"

namespace sierpinski {

QJsonObject scriptConstants(Theme theme) {
  const Proportions& p = proportions;

  return {{"farthestPan", farthestPan},
          {"leastZoom", leastZoom},
          {"greatestZoom", greatestZoom},
          {"heightSteps", Recording::heightSteps},
          {"shadeUnder", ColourScale::shadeUnder},
          {"shadeOver", ColourScale::shadeOver},
          {"firstBlendShade", ColourScale::firstBlendShade},
          {"hues", Palette::hues},
          {"ringBrightness", Palette::ringBrightness},
          {"brightnesses", Palette::brightnesses},
          {"smallestFigure", smallestFigure},
          {"walkerInk", walkerInk(theme).name()},
          {"walkerRimInk", ThemeColours(Theme::Dark).background.name()},
          {"lampRight", p.lampRight},
          {"lampUp", p.lampUp},
          {"lampToward", p.lampToward},
          {"faceContrast", p.faceContrast},
          {"faceOffset", p.faceOffset},
          {"plainWall", p.plainWall},
          {"darkestHollow", p.darkestHollow},
          {"darkestDistance", p.darkestDistance},
          {"hollowsFrom", p.hollowsFrom},
          {"hollowsUpTo", p.hollowsUpTo},
          {"hollowClosing", p.hollowClosing},
          {"cutOpening", p.cutOpening},
          {"distanceFading", p.distanceFading},
          {"distanceOffset", p.distanceOffset},
          {"leastOwnFaces", p.leastOwnFaces},
          {"ownFacesGrowth", p.ownFacesGrowth},
          {"columnFading", p.columnFading},
          {"ballGrowth", p.ballGrowth},
          {"ballOffset", p.ballOffset},
          {"ballLayersInAPane", p.ballLayersInAPane},
          {"mostBallLayers", p.mostBallLayers},
          {"ballInset", p.ballInset},
          {"ballRimShade", p.ballRimShade},
          {"ballShiftLeft", p.ballShiftLeft},
          {"ballShiftUp", p.ballShiftUp},
          {"ballShiftNearer", p.ballShiftNearer},
          {"floorGaps", p.floorGaps},
          {"floorRims", p.floorRims},
          {"floorRods", p.floorRods},
          {"graphRods", p.graphRods},
          {"stripWidth", p.stripWidth},
          {"stripType", p.stripType},
          {"stripPadding", p.stripPadding},
          {"hatchedPadding", p.hatchedPadding},
          {"hatchPitch", p.hatchPitch},
          {"ringRadius", p.ringRadius},
          {"pinRadius", p.pinRadius},
          {"pinType", p.pinType},
          {"crossArm", p.crossArm},
          {"regionRim", p.regionRim},
          {"dash", p.dash},
          {"widestArrow", p.widestArrow},
          {"arrowRim", p.arrowRim},
          {"arrowLength", p.arrowLength},
          {"arrowHead", p.arrowHead},
          {"arrowBarb", p.arrowBarb},
          {"longestArrowHead", p.longestArrowHead},
          {"walkerRim", p.walkerRim},
          {"trailWidth", p.trailWidth}};
}

QJsonObject toJson(const Look& look) {
  return {{"solidCells", look.solidCells},
          {"plate", look.plate},
          {"cubes", look.cubes},
          {"girth", look.girth},
          {"darkestFace", look.darkestFace},
          {"hollowWeight", look.hollowWeight},
          {"openwork", look.openwork},
          {"arrowDepth", look.arrowDepth}};
}

}  // namespace sierpinski
