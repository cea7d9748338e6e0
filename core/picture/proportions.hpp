#pragma once

namespace sierpinski {

/// The numbers of the picture that both the program and the script of a page need. Each is written
/// here once, and reaches a page as data. Those that depend on the shape are in its Look.
struct Proportions {
  // Light on a solid. The lamp is given to the right, up, and towards the viewer.
  double lampRight = -0.42;
  double lampUp = 0.36;
  double lampToward = 0.833;
  double faceContrast = 1.45;  ///< A face's light is so many times its cosine to the lamp,
  double faceOffset = 0.1;     ///< less this.
  double plainWall = 0.79;     ///< The light on a cell that lies in no wall.
  double darkestHollow = 0.55;
  double darkestDistance = 0.82;
  double hollowsFrom = 12;      ///< Hollows count in full from this many to a pane,
  double hollowsUpTo = 2.5;     ///< and not at all from this many panes wide.
  double hollowClosing = 1.4;   ///< How soon a hollow is as dark as it gets.
  double cutOpening = 0.25;     ///< What is left of a hollow beside a hidden cell.
  double distanceFading = 1.4;  ///< Light fades so fast with depth,
  double distanceOffset = 0.3;  ///< once this much has been let off.
  double leastOwnFaces = 0.25;  ///< How much the smallest cells' own faces show,
  double ownFacesGrowth = 14;   ///< and how that grows with their share of the pane.
  double columnFading = 0.75;   ///< How far a column's foot fades into the background.

  // A ball is ever smaller and brighter discs.
  double ballGrowth = 40;   ///< Its roundness is so many times its share of the pane,
  double ballOffset = 0.6;  ///< less this.
  double ballLayersInAPane = 500;
  double mostBallLayers = 10;
  double ballInset = 0.42;  ///< Of the last disc, in parts of the radius.
  double ballRimShade = 0.42;
  double ballShiftLeft = 0.5;  ///< Of a disc, in parts of its inset.
  double ballShiftUp = 0.6;
  double ballShiftNearer = 0.2;

  // Lines, as how many of them would fill the pane's shorter side.
  double floorGaps = 300;  ///< Between a graph and its floor.
  double floorRims = 400;
  double floorRods = 160;
  double graphRods = 100;

  // Marks, in units of a picture 720 high.
  double stripWidth = 24;  ///< Of a part of the boundary.
  double stripType = 18;
  double stripPadding = 16;
  double hatchedPadding = 42;
  double hatchPitch = 8;
  double ringRadius = 11;
  double pinRadius = 8;
  double pinType = 17;
  double crossArm = 6;  ///< Of the cross where a cell was removed.
  double regionRim = 1.6;
  double dash = 5;
  double widestArrow = 7;
  double arrowRim = 1.1;

  // An arrow, in widths of its shaft, and a walker, in its radius.
  double arrowLength = 7.5;
  double arrowHead = 3.4;
  double arrowBarb = 1.6;
  double longestArrowHead = 0.62;  ///< In parts of the arrow's length.
  double walkerRim = 1.45;
  double trailWidth = 0.45;
};

inline constexpr Proportions proportions;

}  // namespace sierpinski
