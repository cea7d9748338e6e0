#pragma once

#include <QImage>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>

#include "core/export/formats.hpp"
#include "core/io/pending_file.hpp"

namespace sierpinski {

inline constexpr std::size_t maxPictureSceneBytes = std::size_t{64} << 20;

/// Encodes `picture` into `file`, which the caller commits. A JPEG shows it on white.
void writePicture(PendingFile& file, const QImage& picture, Format format);

/// Gives `picture` the text of its scene, which every PNG made of it then carries.
void attachScene(QImage& picture, const std::string& sceneText);

/// The scene that a PNG carries, read without decoding the pixels; nothing if the file is no PNG.
/// Throws InputError for a picture that carries no scene.
std::optional<std::string> sceneInPicture(const std::filesystem::path& path);

/// Sets the pixels to an inch of paper that its file will record.
void setResolution(QImage& image, int dpi);

}  // namespace sierpinski
