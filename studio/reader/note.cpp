// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/note.h"

#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/pages/page.h"

#include <QBuffer>
#include <QImageReader>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr struct {
    qsizetype fileBytes = 32 << 20;
    /// Of all pictures of one note, once they are reduced.
    qsizetype noteBytes = 96 << 20;
    QSize onPage{Note::pageWidth - 2 * Note::pageMargin, 2000};
    /// Pixels that are kept for each unit of the page.
    int sharpness = 2;
} pictureLimits;

/// Null if there is none to show.
QImage pictureAt(const QString &path)
{
    try {
        QByteArray bytes = path.isEmpty() || isNoteName(path) ? QByteArray() : readFile(path, pictureLimits.fileBytes);
        QBuffer buffer(&bytes);
        QImageReader reader(&buffer);
        reader.setAutoTransform(true);
        // Readers of other formats may start programs, as that of PostScript does.
        return QByteArray("png jpeg gif webp bmp svg").split(' ').contains(reader.format()) ? reader.read() : QImage();
    } catch (const Error &) {
        return {};
    }
}

QSize boundedSize(QSize size, QSize most)
{
    return size.boundedTo(size.scaled(most, Qt::KeepAspectRatio)).expandedTo({1, 1});
}

}

Note readNote(const QString &path, const NoteIndex &index, const Viewing &viewing)
{
    const QString name = lastName(path);
    Note note{path, {}, {}, {}, paperOfName(name, *currentSettings(), currentIconPins().find(name), viewing)};
    qsizetype bytes = 0;
    const auto addPicture = [&](const NoteLink &link) {
        const QImage picture = bytes < pictureLimits.noteBytes ? pictureAt(index.resolve(path, link)) : QImage();
        if (picture.isNull()) {
            return QSize();
        }
        const QSize kept = boundedSize(picture.size(), pictureLimits.onPage * pictureLimits.sharpness);
        note.pictures.append(picture.scaled(kept, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
        bytes += note.pictures.last().sizeInBytes();
        return boundedSize(picture.size(), pictureLimits.onPage);
    };
    const auto addLink = [&](const NoteLink &link) {
        const QString file = index.resolve(path, link);
        const bool isDead = file.isEmpty() && link.kind != NoteLink::Kind::Address && index.isComplete()
            && !isFolder(parentPath(path) + u'/' + link.target);
        note.links.append({printable(link.heading.isEmpty() ? link.target : QString(link.target + u'#' + link.heading)),
                           isNoteName(file) ? file : QString(), link.heading, isDead});
        return !isDead;
    };
    NoteMarkup markup;
    try {
        markup = markupOf(readFile(path, maxNoteBytes), {addLink, addPicture});
    } catch (const Error &error) {
        const QString message = error.message();
        markup.body = "<p><i>"_L1 + QString(message.left(1).toUpper() + message.mid(1)).toHtmlEscaped();
    }
    // In a vault, the name is often the only title.
    if (!markup.body.startsWith("<h1"_L1)) {
        markup.body.prepend("<h1>"_L1 + printable(titleOfNote(path)).toHtmlEscaped() + "</h1>"_L1);
    }
    constexpr auto titleEnd = "</h1>"_L1;
    note.html = markup.body.insert(markup.body.indexOf(titleEnd) + titleEnd.size(), markup.properties);
    return note;
}

}
