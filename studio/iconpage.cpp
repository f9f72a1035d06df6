// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/iconpage.h"

#include "commandline/output.h"
#include "profile/settings/settingsfile.h"
#include "support/bytes.h"
#include "support/files.h"
#include "thumbnailer/icons/fileicon.h"

#include <KLocalizedString>
#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>
#include <QSlider>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int exportedSide = 1024;
constexpr int longestName = 255; // as on Linux file systems
constexpr int margin = 12;
/// Of the width, for the names.
constexpr double labelShare = 0.2;
/// Of a cell.
constexpr double iconShare = 0.86;

QImage paintFamily(const QStringList &names, Settings settings, const QString &iconTheme, int depths, const Frame &frame)
{
    QImage image = frame.blank();
    QPainter painter(&image);
    painter.setFont(frame.font);
    painter.setPen(QColor(toPixel(frame.tone.text)));
    const int line = painter.fontMetrics().height();
    const int left = qRound(frame.size.width() * labelShare);
    const int top = margin + line;
    const QSize cell((frame.size.width() - left - margin) / depths, (frame.size.height() - top - margin) / static_cast<int>(names.size()));
    const int side = std::max(leastIconSize, qRound(std::min(cell.width(), cell.height()) * iconShare));

    for (int column = 0; column < depths; ++column) {
        painter.drawText(QRect(left + column * cell.width(), margin, cell.width(), line), Qt::AlignCenter,
                         i18nc("@title:column", "Detail %1", column + 1));
    }
    for (int row = 0; row < names.size(); ++row) {
        const int y = top + row * cell.height();
        painter.drawText(QRect(margin, y, left - margin, cell.height()), Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(printable(names[row]), Qt::ElideMiddle, left - margin));
        for (int column = 0; column < depths; ++column) {
            settings.depth = column + 1;
            const QRect box(left + column * cell.width() + (cell.width() - side) / 2, y + (cell.height() - side) / 2, side, side);
            painter.drawImage(
                box,
                fileIcon(names[row], settings, {qRound(side * frame.pixelRatio), frame.tone.isDark(), settings.typeMark, {}, iconTheme}));
        }
    }
    painter.end();
    return image;
}

}

QStringList relativesOf(const QString &name)
{
    const qsizetype dot = name.lastIndexOf(u'.');
    const QString stem = dot > 0 ? name.first(dot) : name;
    const QString ending = name.mid(stem.size());
    return {name,
            stem + " 2"_L1 + ending,
            stem + " 3"_L1 + ending,
            stem + (ending == ".pdf"_L1 ? ".txt"_L1 : ".pdf"_L1),
            stem + u' ' + i18nc("a word that is added to a sample file name", "notes") + ending,
            i18nc("sample file name", "something else") + ending};
}

IconPage::IconPage()
    : m_name(new QLineEdit(i18nc("sample file name", "garden.odt")))
    , m_canvas(new Canvas(u"family"_s, i18n("The icons of the name and its relatives")))
{
    m_name->setObjectName("name");
    m_name->setMaxLength(longestName);
    form()->addRow(i18nc("@label:textbox", "File name:"), m_name);
    m_mutation = addSlider(form(), u"mutation"_s, i18nc("@label:slider", "Variation:"), percentText);
    m_mutation->setMaximum(defaultConfig()->mutationItem()->maxValue().toInt());
    m_mutation->setValue(currentSettings()->mutation);
    m_ink = addCheckBox(form(), u"ink"_s, {}, i18nc("@option:check", "Ink alone"));
    m_ink->setChecked(currentSettings()->ink);
    m_typeMark = addCheckBox(form(), u"typeMark"_s, {}, i18nc("@option:check", "Show the file’s type"));
    m_export = addButton(u"exportIcon"_s, "document-export", i18nc("@action:button", "Export This Icon…"), [this] { exportIcon(); });
    addButton(u"openLook"_s, "document-open", i18nc("@action:button", "Try Your Own Look…"), [this] {
        askForFolder(this, i18nc("@title:window", "Choose the Folder of a Look"), std::bind_front(&IconPage::openLook, this));
    });
    addHint(i18n("The closer two names are, the less their icons differ. Nothing here changes your settings."));
    addCanvas(m_canvas);

    connect(m_name, &QLineEdit::textChanged, this, &IconPage::redraw);
    connect(m_mutation, &QSlider::valueChanged, this, &IconPage::redraw);
    connect(m_ink, &QCheckBox::toggled, this, &IconPage::redraw);
    connect(m_typeMark, &QCheckBox::toggled, this, &IconPage::redraw);
    redraw();
}

void IconPage::openLook(const QString &folder)
{
    const auto show = [this](const QString &id) {
        m_iconLook = id;
        notice()->hide();
        redraw();
    };
    m_watcher = std::make_unique<LookWatcher>(folder, show, [this](const QString &message) { notice()->tell(message); });
}

Settings IconPage::settings() const
{
    Settings settings = *currentSettings();
    settings.iconLook = m_iconLook.isEmpty() ? settings.iconLook : m_iconLook;
    settings.mutation = m_mutation->value();
    settings.ink = m_ink->isChecked();
    settings.typeMark = m_typeMark->isChecked();
    return settings;
}

void IconPage::redraw()
{
    m_export->setEnabled(!m_name->text().isEmpty());
    if (m_name->text().isEmpty()) {
        m_canvas->setText(i18n("Type a file name to see its icon."));
    } else {
        const int depths = defaultConfig()->depthItem()->maxValue().toInt();
        m_canvas->setPainter(std::bind_front(paintFamily, relativesOf(m_name->text()), settings(), currentTheme().icons, depths));
    }
}

void IconPage::exportIcon()
{
    askToSave(this, i18nc("@title:window", "Export Icon"), {i18n("Pictures (*.png *.svg)")}, u"icon.png"_s, [this](const QString &path) {
        const IconRequest request{exportedSide, toneOf(*this).isDark(), m_typeMark->isChecked(), {}, currentTheme().icons};
        notice()->attempt([&] {
            if (formatOf(path, {u"png"_s, u"svg"_s}) == "svg"_L1) {
                writeFile(path, fileIconSvg(m_name->text(), settings(), request));
            } else {
                writePng(path, fileIcon(m_name->text(), settings(), request));
            }
        });
    });
}

}
