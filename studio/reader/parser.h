// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "studio/reader/dialect.h"
#include "studio/reader/markdown.h"

#include <md4c.h>

#include <optional>

namespace Scenery
{

/// Hears the parts of a note in their order: first each property with its value, and then the body.
class NoteListener
{
public:
    virtual ~NoteListener() = default;

    /// @p flags are md4c's, beyond those that every note gets.
    void parse(const QByteArray &file, unsigned flags = 0);

protected:
    virtual void enterProperty(const QString &name);
    virtual void enterBody();
    virtual void enterBlock(MD_BLOCKTYPE type, const void *detail);
    virtual void enterSpan(MD_SPANTYPE type, const void *detail) = 0;
    /// The block or span that was entered last.
    virtual void leave();
    virtual void text(MD_TEXTTYPE type, QByteArrayView bytes);

    /// What is being parsed.
    const PlainMarkdown &source() const;
    NoteLink linkOf(const MD_ATTRIBUTE &address, bool isWiki) const;
    std::optional<NoteLink> linkOf(MD_SPANTYPE type, const void *detail) const;

private:
    void parsePart(const PlainMarkdown &part, unsigned flags);

    const PlainMarkdown *m_source = nullptr;
};

}
