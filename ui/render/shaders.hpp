#pragma once

/// The shaders only fill primitives, whose colours already hold their light. VTK's own point
/// sprites would stop at the driver's largest point.
namespace sierpinski::shaders {

/// The vertex shader for all the fragment shaders, as outputs that one does not read cost nothing.
inline constexpr const char* vertex = R"(//VTK::System::Dec
in vec4 vertexMC;
in vec4 scalarColor;
uniform mat4 MCDCMatrix;
out vec3 colour;
flat out vec3 plainColour;
out vec2 spoke;
void main() {
  gl_Position = MCDCMatrix * vertexMC;
  colour = scalarColor.rgb;
  plainColour = colour;
  spoke = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1) * 2.0 - 1.0;
}
)";

inline constexpr const char* facet = R"(//VTK::System::Dec
in vec3 colour;
//VTK::Output::Dec
void main() { gl_FragData[0] = vec4(colour, 1.0); }
)";

/// The fragment shader for a GL point that is too small to have an outline.
inline constexpr const char* speck = R"(//VTK::System::Dec
flat in vec3 plainColour;
//VTK::Output::Dec
void main() { gl_FragData[0] = vec4(plainColour, 1.0); }
)";

/// The fragment shader for a disc, which is one GL point or a square of four vertices.
inline constexpr const char* disc = R"(//VTK::System::Dec
//VTK::CustomUniforms::Dec
flat in vec3 plainColour;
in vec2 spoke;
//VTK::Output::Dec
void main() {
  vec2 p = quads == 1 ? spoke : 2.0 * gl_PointCoord - 1.0;
  if (dot(p, p) > 1.0) discard;
  gl_FragData[0] = vec4(plainColour, 1.0);
}
)";

}  // namespace sierpinski::shaders
