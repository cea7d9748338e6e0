#pragma once

/// VTK's lighting cannot promise that a lit cell shows the legend's colour, and its point sprites
/// stop at the driver's largest point. These shaders replace both.
namespace sierpinski::shaders {

/// Outputs that a fragment shader does not read cost nothing, so this serves them all.
inline constexpr const char* vertex = R"(//VTK::System::Dec
//VTK::CustomUniforms::Dec
in vec4 vertexMC;
in vec4 scalarColor;
uniform mat4 MCDCMatrix;
out vec3 colour;
flat out vec3 plainColour;
out vec3 place;
out vec2 spoke;
void main() {
  gl_Position = MCDCMatrix * vertexMC;
  // Far cells are dimmer, which is what shows depth in a parallel projection.
  colour = scalarColor.rgb * (1.0 - 0.3 * clamp(dot(fog, vertexMC), 0.0, 1.0));
  plainColour = colour;
  place = vertexMC.xyz;
  spoke = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1) * 2.0 - 1.0;
}
)";

/// For edges, and for discs too small to have an outline or shading.
inline constexpr const char* plain = R"(//VTK::System::Dec
flat in vec3 plainColour;
//VTK::Output::Dec
void main() { gl_FragData[0] = vec4(plainColour, 1.0); }
)";

/// A disc is one GL point, or a square of four vertices that faces the camera. Its middle has
/// exactly the cell's colour, and `relief` is how dark its rim becomes.
inline constexpr const char* disc = R"(//VTK::System::Dec
//VTK::CustomUniforms::Dec
flat in vec3 plainColour;
in vec2 spoke;
//VTK::Output::Dec
void main() {
  vec2 p = quads == 1 ? spoke : vec2(2.0, -2.0) * (gl_PointCoord - 0.5);
  float r2 = dot(p, p);
  if (r2 > 1.0) discard;
  vec3 normal = vec3(p, sqrt(1.0 - r2));
  float light = min(1.0, 1.3 * max(0.0, dot(normal, vec3(-0.25, 0.35, 0.903))));
  gl_FragData[0] = vec4(plainColour * (1.0 - relief * (1.0 - light)), 1.0);
}
)";

/// Faces that look at the lamp have exactly the cell's colour.
inline constexpr const char* solid = R"(//VTK::System::Dec
//VTK::CustomUniforms::Dec
in vec3 colour;
in vec3 place;
//VTK::Output::Dec
void main() {
  vec3 normal = normalize(cross(dFdx(place), dFdy(place)));
  float light = min(1.0, 1.3 * max(0.0, dot(normal, lamp)));
  gl_FragData[0] = vec4(colour * (1.0 - relief * (1.0 - light)), 1.0);
}
)";

}  // namespace sierpinski::shaders
