// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/icongrammar.h"
#include "grammar/rules/piece.h"

#include <QString>

#include <array>

namespace Scenery::Grammar::Rules
{

/// Where a part takes a child. Neighboring sockets of one name and paint are one, whose child is grown once.
struct Socket {
    std::string name;
    Paint paint;
    bool gap;
    /// Whether the child shows only within the piece before it.
    bool within;
    /// Each maps the unit circle to a circle of the part.
    std::vector<Transform> places;
    /// How many pieces lie behind it.
    std::size_t layer;
    int line;
};

/// A square that a subject leaves to another element.
struct Seat {
    Point center;
    double radius;
};

/// An SVG file of a look. Its page runs from -1 to 1, and its y axis points down.
struct Part {
    /// From back to front.
    std::vector<Piece> pieces;
    std::vector<Socket> sockets;
    /// By Element.
    std::array<std::optional<Seat>, elementCount> seats;
};

/// The names of the elements in a look's files.
constexpr std::array<std::string_view, elementCount> elementNames = {"subject", "companion", "token", "mark"};

/// The paint with that name, among the look's @p roles and the three that every look has.
std::optional<Paint> paintNamed(std::string_view name, std::span<const std::string_view> roles);

/// @p file is for messages. Throws Error.
Part readPart(const QByteArray &document, const QString &file, std::span<const std::string_view> roles);

}
