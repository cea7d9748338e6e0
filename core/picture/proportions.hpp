#pragma once

namespace sierpinski {

/// The numbers of the picture that both the program and the script of a page need. Each is written
/// here once, and reaches a page as data. Those that depend on the shape are in its Look.
struct Proportions {
  // Light on a solid. The lamp is given to the right, up, and towards the viewer.
  double lampRight = -0.42;
  double lampUp = 0.36;
  double lampToward = 0.833;
  /// A face is lit by faceContrast · cos(its angle to the lamp) − faceOffset, clamped to [0, 1].
  double faceContrast = 1.45;
  double faceOffset = 0.1;  ///< The offset in a face's light: see faceContrast.
  double plainWall = 0.79;  ///< The light on a cell that lies in no wall.
  double darkestHollow = 0.55;
  double darkestDistance = 0.82;
  /// A hollow darkens in full once it is 1 / hollowsFrom of the pane wide.
  double hollowsFrom = 12;
  double hollowsUpTo = 2.5;    ///< A hollow that is this many panes wide does not darken at all.
  double hollowClosing = 1.4;  ///< How soon a hollow is as dark as it gets.
  /// The fraction of a hollow's darkening that is left beside a hidden cell.
  double cutOpening = 0.25;
  /// Distance darkens by distanceFading · (relative depth) − distanceOffset, clamped to [0, 1].
  double distanceFading = 1.4;
  double distanceOffset = 0.3;  ///< The offset in the darkening by distance: see distanceFading.
  double leastOwnFaces = 0.25;  ///< The least weight that a cell's own faces have in its light.
  /// How fast the weight of a cell's own faces grows with its share of the pane.
  double ownFacesGrowth = 14;
  double columnFading = 0.75;  ///< How far a column's foot fades into the background.

  // A ball is drawn as a stack of ever smaller and brighter discs.
  /// A ball's roundness is ballGrowth · (its cell's share of the pane) − ballOffset.
  double ballGrowth = 40;
  double ballOffset = 0.6;  ///< The offset in a ball's roundness: see ballGrowth.
  double ballLayersInAPane = 500;
  double mostBallLayers = 10;
  double ballInset = 0.42;  ///< The inset of a ball's last disc, as a fraction of the radius.
  double ballRimShade = 0.42;
  /// How far a ball's disc is shifted left, as a fraction of its inset.
  double ballShiftLeft = 0.5;
  double ballShiftUp = 0.6;
  double ballShiftNearer = 0.2;

  // Widths of lines, each given as how many would fill the pane's shorter side.
  /// The gap between a graph and its floor is the pane's shorter side over this.
  double floorGaps = 300;
  double floorRims = 400;
  double floorRods = 160;
  double graphRods = 100;

  // Sizes of marks, in pixels of a picture 720 high.
  double stripWidth = 24;  ///< The width of the strip that shows a part of the boundary.
  double stripType = 18;
  double stripPadding = 16;
  double hatchedPadding = 42;
  double hatchPitch = 8;
  double ringRadius = 11;
  double pinRadius = 8;
  double pinType = 17;
  double crossArm = 6;  ///< The length of an arm of the cross that marks a removed cell.
  double regionRim = 1.6;
  double dash = 5;
  double widestArrow = 7;
  double arrowRim = 1.1;

  // Sizes of an arrow, in widths of its shaft, and of a walker, in its radius.
  double arrowLength = 7.5;
  double arrowHead = 3.4;
  double arrowBarb = 1.6;
  double longestArrowHead = 0.62;  ///< The longest head, as a fraction of the arrow's length.
  double walkerRim = 1.45;
  double trailWidth = 0.45;
};

inline constexpr Proportions proportions;

}  // namespace sierpinski
