// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/vector/relief.h"

#include "io/read/geometry/merging.h"
#include "io/read/mesh/soup.h"
#include "io/read/points/breaklines.h"
#include "io/read/points/survey.h"
#include "io/read/text/words.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace sdp::reading {
namespace {

using Piece = Relief::Piece;
using Piece_kind = Relief::Kind;

/// Returns how many pieces it removes. Their vertices stay, unused.
template <class Test>
std::size_t remove_pieces_if(Relief& relief, const Test& is_unwanted)
{
  const std::size_t before = relief.pieces.size();
  relief.pieces.erase(std::remove_if(relief.pieces.begin(), relief.pieces.end(), is_unwanted), relief.pieces.end());
  return before - relief.pieces.size();
}

bool is_level_at(const Relief& relief, const Piece& piece, double height)
{
  return std::all_of(relief.vertices.data() + piece.begin, relief.vertices.data() + piece.end,
                     [&](const Xyz& vertex) { return vertex[2] == height; });
}

std::size_t count_of(const Relief& relief, Piece_kind kind)
{
  return static_cast<std::size_t>(
      std::count_if(relief.pieces.begin(), relief.pieces.end(), [&](const Piece& p) { return p.kind == kind; }));
}

std::set<std::string> layers_in_use(const Relief& relief)
{
  std::set<std::string> names;
  for(const Piece& piece : relief.pieces)
    names.insert(relief.layers[piece.layer]);
  return names;
}

/// A drawing has its frame, its roads and its boundaries on layers of their own, drawn flat at z = 0.
void drop_flat_layers(Relief& relief)
{
  std::vector<bool> has_heights(relief.layers.size());
  for(const Piece& piece : relief.pieces)
    has_heights[piece.layer] = has_heights[piece.layer] || !is_level_at(relief, piece, 0);
  std::vector<std::string> flat;
  for(std::size_t i = 0; i < relief.layers.size(); ++i)
    if(!has_heights[i])
      flat.push_back(relief.layers[i]);
  if(relief.layers_are_named || flat.empty() || flat.size() == relief.layers.size())
    return;
  remove_pieces_if(relief, [&](const Piece& piece) { return !has_heights[piece.layer]; });
  relief.notes.push_back("Left out the " + std::string(flat.size() == 1 ? "layer " : "layers ") + listed(flat) +
                         ", where z is 0 throughout.");
}

/// Within a layer, a piece at 0 is a shore if the other heights lead down to it, and otherwise has no height.
/// It has none if the step from 0 to them is over twice their own largest step, and over a tenth of their range.
void drop_stray_zeros(Relief& relief)
{
  const auto is_at_zero = [&](const Piece& piece) { return is_level_at(relief, piece, 0); };
  if(std::none_of(relief.pieces.begin(), relief.pieces.end(), is_at_zero))
    return;
  std::vector<double> heights;
  for(const Piece& piece : relief.pieces)
    for(std::size_t i = piece.begin, end = is_at_zero(piece) ? i : piece.end; i < end; ++i)
      heights.push_back(relief.vertices[i][2]);
  std::sort(heights.begin(), heights.end());
  double largest_step = 0;
  for(std::size_t i = 1; i < heights.size(); ++i)
    largest_step = std::max(largest_step, heights[i] - heights[i - 1]);
  if(largest_step == 0)
    return;
  const double step_from_zero = std::max(heights.front(), -heights.back());
  if(step_from_zero > std::max(2 * largest_step, (heights.back() - heights.front()) / 10))
    relief.notes.push_back("Left out " + counted(remove_pieces_if(relief, is_at_zero), "shape") +
                           " at a height of exactly 0, since all others lie between " + spelled(heights.front()) +
                           " and " + spelled(heights.back()) + ".");
}

Soup soup_of_outlines(const Relief& relief)
{
  Soup soup;
  for(const Piece& piece : relief.pieces) {
    if(piece.kind != Piece_kind::outline)
      continue;
    for(std::size_t i = piece.begin; i < piece.end; ++i) {
      soup.corners.push_back(static_cast<std::uint32_t>(soup.points.size()));
      soup.points.push_back(relief.vertices[i]);
    }
    soup.end_face();
  }
  return soup;
}

/// How many faces have a side in common with another. Each repeats its first corner.
std::size_t count_joined_faces(const Soup& soup)
{
  const std::vector<std::uint32_t> vertex = first_equal_points<3>(soup.points);
  std::vector<std::pair<std::pair<std::uint32_t, std::uint32_t>, std::size_t>> sides; // Two vertices, and the face.
  for(std::size_t face = 0, begin = 0; face < soup.face_ends.size(); begin = soup.face_ends[face++])
    for(std::size_t i = begin + 1; i < soup.face_ends[face]; ++i)
      if(vertex[i - 1] != vertex[i])
        sides.emplace_back(std::minmax(vertex[i - 1], vertex[i]), face);
  std::sort(sides.begin(), sides.end());
  std::vector<bool> is_joined(soup.face_ends.size());
  for(std::size_t i = 1; i < sides.size(); ++i)
    if(sides[i - 1].first == sides[i].first)
      is_joined[sides[i - 1].second] = is_joined[sides[i].second] = true;
  return static_cast<std::size_t>(std::count(is_joined.begin(), is_joined.end(), true));
}

/// Polygons with heights may be the faces of a surface, or else closed contours, lakes and the outlines of buildings.
/// Faces slope, at least some of them, and adjoin each other unless they are all that there is.
bool are_faces(const Relief& relief, const Soup& outlines)
{
  const std::size_t count = outlines.face_ends.size();
  const auto is_sloping_outline = [&](const Piece& piece) {
    return piece.kind == Piece_kind::outline && !is_level_at(relief, piece, relief.vertices[piece.begin][2]);
  };
  const auto has_another_height = [&](const Xyz& point) { return point[2] != outlines.points[0][2]; };
  if(count == 0 || count_of(relief, Piece_kind::hole) > 0)
    return false;
  const bool are_alone = count == relief.pieces.size();
  if(std::none_of(relief.pieces.begin(), relief.pieces.end(), is_sloping_outline))
    return are_alone && std::none_of(outlines.points.begin(), outlines.points.end(), has_another_height) &&
           count_joined_faces(outlines) == count;
  return are_alone || 2 * count_joined_faces(outlines) > count;
}

Terrain triangulate_relief(const Relief& relief, const std::string& file, const Read_options& options)
{
  Survey survey;
  survey.numbered = "feature";
  std::vector<Index_pair> segments;
  for(const Piece& piece : relief.pieces) {
    for(std::size_t i = piece.begin; i < piece.end; ++i) {
      const auto index = static_cast<std::uint32_t>(survey.points.size());
      survey.points.push_back(relief.vertices[i]);
      survey.numbers.push_back(piece.feature);
      if(i > piece.begin)
        segments.push_back({index - 1, index});
    }
  }
  return segments.empty() ? triangulate(std::move(survey), file)
                          : triangulate_with_breaklines(survey.points, segments, file, options);
}

} // namespace

Terrain terrain_of(Relief relief, const std::string& file, const Read_options& options)
{
  drop_flat_layers(relief);
  Soup outlines = soup_of_outlines(relief);
  const bool is_mesh = are_faces(relief, outlines);
  if(!is_mesh)
    drop_stray_zeros(relief);
  else if(const std::size_t others =
              remove_pieces_if(relief, [](const Piece& p) { return p.kind != Piece_kind::outline; }))
    relief.notes.push_back("The terrain is the file's " + counted(relief.pieces.size(), "face") + ". Left out " +
                           counted(others, "point or line", "points or lines") + ".");

  if(const std::set<std::string> layers = layers_in_use(relief); layers.size() > 1 && !relief.layers_are_named)
    relief.notes.push_back("The layers " + listed({layers.begin(), layers.end()}) + " are merged; '" + file +
                           "|layername=NAME,NAME' picks those that are ground.");
  Terrain terrain = is_mesh ? mend(std::move(outlines), file) : triangulate_relief(relief, file, options);
  terrain.notes.insert(terrain.notes.begin(), relief.notes.begin(), relief.notes.end());
  return terrain;
}

} // namespace sdp::reading
