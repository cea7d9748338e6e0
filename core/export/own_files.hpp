#pragma once

#include <span>

#include "core/export/request.hpp"

/// An export may write more files than the one that the user has named: a second run's table, the
/// frames of a series, the pages of a course. It touches those only if this program wrote them.
namespace sierpinski {

/// The key of a text chunk that marks a PNG as named by a user, so that it is never taken for a
/// frame.
inline constexpr const char* namedPictureKey = "sierpinski-named";

/// Throws InputError if writing `files` would replace one that is neither `named` nor ours.
void refuseToReplaceOthers(std::span<const std::filesystem::path> files,
                           const std::filesystem::path& named);

/// Removes our numbered PNGs that follow the last of this series, as an earlier and longer export
/// leaves them. Returns a note if there were any.
std::vector<Message> removeLaterFrames(const ExportRequest& request);

}  // namespace sierpinski
