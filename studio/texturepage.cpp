// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/texturepage.h"

#include "support/files.h"
#include "textures/spectral/synthesis.h"

#include <KColorButton>
#include <KLocalizedString>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QPainter>
#include <QSlider>

#include <ranges>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

using namespace Spectral;

/// In the order of the list.
enum TextureMode { OneTexture, RangeOfTextures, PaletteOfTextures };

constexpr int tileSide = 256;
/// A heading and three sliders.
constexpr int rowsOfStop = 4;

QImage paintTextures(const TextureDocument &document, const Frame &frame)
{
    const int side = qRound(tileSide * frame.pixelRatio);
    QImage image(frame.size * frame.pixelRatio, QImage::Format_RGB32);
    QPainter painter(&image);
    const std::vector<TextureDocument::Entry> entries = document.entries();
    const int steps = static_cast<int>(entries.size());
    for (int step = 0; step < steps; ++step) {
        Spectrum spectrum = spectrumOf(entries[step].texture);
        spectrum.shortest *= frame.pixelRatio;
        spectrum.longest *= frame.pixelRatio;
        const Rgb color = document.colored ? entries[step].color : Rgb{0.5, 0.5, 0.5};
        const std::vector<std::uint32_t> pixels = synthesize(spectrum, side, side, 0).colored(color);
        const QImage tile(reinterpret_cast<const uchar *>(pixels.data()), side, side, QImage::Format_RGB32);
        const int left = step * image.width() / steps;
        painter.fillRect(QRect(left, 0, (step + 1) * image.width() / steps - left, image.height()), tile.copy());
    }
    painter.end();
    return image;
}

QString fileFilter()
{
    return i18n("Scenery textures (*.json)");
}

}

Uvc TexturePage::Stop::texture() const
{
    return {sliders[0]->value() / 100.0, sliders[1]->value() / 100.0, sliders[2]->value() / 100.0};
}

void TexturePage::Stop::setTexture(Uvc texture) const
{
    sliders[0]->setValue(qRound(100 * texture.u));
    sliders[1]->setValue(qRound(100 * texture.v));
    sliders[2]->setValue(qRound(100 * texture.c));
}

TexturePage::TexturePage()
    : m_canvas(new Canvas(u"textures"_s, i18n("The textures")))
{
    m_mode =
        addComboBox(form(), u"mode"_s, i18nc("@label:listbox", "Show:"),
                    {i18nc("@item:inlistbox", "One texture"), i18nc("@item:inlistbox", "A range"), i18nc("@item:inlistbox", "A palette")});
    m_steps = addSlider(form(), u"steps"_s, i18nc("@label:slider", "Steps:"), numberText);
    m_steps->setRange(TextureDocument::leastSteps, TextureDocument::mostSteps);
    m_spacing = addComboBox(form(), u"spacing"_s, i18nc("@label:listbox", "Spacing:"),
                            {i18nc("@item:inlistbox spacing", "Even to the eye"), i18nc("@item:inlistbox spacing", "Even in numbers")});
    m_hasMiddle = addCheckBox(form(), u"hasMiddle"_s, {}, i18nc("@option:check", "Set the middle too"));
    m_from = addStop(u"from"_s, i18nc("@title:group", "First texture"));
    m_entryRow = form()->rowCount();
    m_entry = addSlider(form(), u"entry"_s, i18nc("@label:slider", "Edit entry:"), numberText);
    m_own = addStop(u"entry"_s, i18nc("@title:group", "Texture of the entry"));
    m_middle = addStop(u"middle"_s, i18nc("@title:group", "Middle texture"));
    m_to = addStop(u"to"_s, i18nc("@title:group", "Last texture"));
    addHeading(i18nc("@title:group", "Color"));
    m_colored = addCheckBox(form(), u"colored"_s, {}, i18nc("@option:check", "Blend in color"));
    m_ownColor = addColor(u"entryColor"_s, i18nc("@label:chooser", "Entry’s color:"));
    m_fromColor = addColor(u"fromColor"_s, i18nc("@label:chooser", "First color:"));
    m_toColor = addColor(u"toColor"_s, i18nc("@label:chooser", "Last color:"));
    m_path = addComboBox(form(), u"colorPath"_s, i18nc("@label:listbox", "Between:"),
                         {i18nc("@item:inlistbox", "Mix the two"), i18nc("@item:inlistbox", "Hues, the short way"),
                          i18nc("@item:inlistbox", "Hues, the long way")});
    addButton(u"openTextures"_s, "document-open", i18nc("@action:button", "Open…"), [this] { open(); });
    addButton(u"saveTextures"_s, "document-save-as", i18nc("@action:button", "Save As…"), [this] { save(); });
    addCanvas(m_canvas);

    // Before redraw(), which shows what these change.
    connect(m_mode, &QComboBox::currentIndexChanged, this, &TexturePage::fitPalette);
    connect(m_steps, &QSlider::valueChanged, this, &TexturePage::fitPalette);
    connect(m_entry, &QSlider::valueChanged, this, &TexturePage::showEntry);
    for (const QSlider *slider : m_own.sliders) {
        connect(slider, &QSlider::valueChanged, this, &TexturePage::storeEntry);
    }
    connect(m_ownColor, &KColorButton::changed, this, &TexturePage::storeEntry);
    for (const KColorButton *button : findChildren<KColorButton *>()) {
        connect(button, &KColorButton::changed, this, &TexturePage::redraw);
    }
    for (const QSlider *slider : findChildren<QSlider *>()) {
        connect(slider, &QSlider::valueChanged, this, &TexturePage::redraw);
    }
    for (const QCheckBox *box : {m_hasMiddle, m_colored}) {
        connect(box, &QCheckBox::toggled, this, &TexturePage::redraw);
    }
    for (const QComboBox *box : {m_mode, m_spacing, m_path}) {
        connect(box, &QComboBox::currentIndexChanged, this, &TexturePage::redraw);
    }
    setDocument({});
}

TexturePage::Stop TexturePage::addStop(const QString &name, const QString &heading)
{
    Stop stop{form()->rowCount()};
    addHeading(heading);
    stop.sliders = {addSlider(form(), name + "Frequency"_L1, i18nc("@label:slider", "Frequency:"), percentText),
                    addSlider(form(), name + "Regularity"_L1, i18nc("@label:slider", "Regularity:"), percentText),
                    addSlider(form(), name + "Contrast"_L1, i18nc("@label:slider", "Contrast:"), percentText)};
    for (QSlider *slider : stop.sliders) {
        slider->setAccessibleDescription(heading);
    }
    return stop;
}

KColorButton *TexturePage::addColor(const QString &name, const QString &label)
{
    auto *button = new KColorButton;
    button->setObjectName(name);
    button->setAccessibleName(label);
    form()->addRow(label, button);
    return button;
}

TextureDocument TexturePage::document() const
{
    const bool isPalette = m_mode->currentIndex() == PaletteOfTextures;
    return {
        .isRange = m_mode->currentIndex() != OneTexture,
        .colored = m_colored->isChecked(),
        .textures = {m_from.texture(), m_to.texture(), m_hasMiddle->isChecked() ? std::optional(m_middle.texture()) : std::nullopt,
                     static_cast<TextureRange::Spacing>(m_spacing->currentIndex())},
        .colors = {fromPixel(m_fromColor->color().rgb()), fromPixel(m_toColor->color().rgb()),
                   static_cast<ColorRange::Path>(m_path->currentIndex())},
        .steps = m_steps->value(),
        .palette = {m_palette.begin(), m_palette.begin() + (isPalette ? std::min<qsizetype>(m_steps->value(), std::ssize(m_palette)) : 0)},
    };
}

/// A new palette begins as the range. Entries beyond the steps are kept, so that a slip of the slider loses none.
void TexturePage::fitPalette()
{
    if (m_mode->currentIndex() != PaletteOfTextures) {
        return;
    }
    TextureDocument range = document();
    range.palette.clear();
    for (const auto &[texture, color] : range.entries() | std::views::drop(m_palette.size())) {
        const auto inPercent = [](double share) { return qRound(100 * share) / 100.0; };
        m_palette.push_back({{inPercent(texture.u), inPercent(texture.v), inPercent(texture.c)}, fromPixel(toPixel(color))});
    }
    m_entry->setRange(1, range.steps);
    showEntry();
}

void TexturePage::showEntry()
{
    if (m_entry->value() >= 1 && m_entry->value() <= std::ssize(m_palette)) {
        const TextureDocument::Entry entry = m_palette[m_entry->value() - 1];
        m_own.setTexture(entry.texture);
        m_ownColor->setColor(toPixel(entry.color));
        storeEntry();
    }
}

void TexturePage::storeEntry()
{
    if (m_entry->value() >= 1 && m_entry->value() <= std::ssize(m_palette)) {
        m_palette[m_entry->value() - 1] = {m_own.texture(), fromPixel(m_ownColor->color().rgb())};
    }
}

void TexturePage::setDocument(const TextureDocument &document)
{
    m_mode->setCurrentIndex(document.isRange ? RangeOfTextures : OneTexture);
    m_steps->setValue(document.steps);
    m_spacing->setCurrentIndex(static_cast<int>(document.textures.spacing));
    m_hasMiddle->setChecked(document.textures.middle.has_value());
    m_from.setTexture(document.textures.from);
    m_middle.setTexture(document.textures.at(0.5));
    m_to.setTexture(document.textures.to);
    m_colored->setChecked(document.colored);
    m_fromColor->setColor(toPixel(document.colors.from));
    m_toColor->setColor(toPixel(document.colors.to));
    m_path->setCurrentIndex(static_cast<int>(document.colors.path));
    m_palette = document.palette;
    if (!m_palette.empty()) {
        m_mode->setCurrentIndex(PaletteOfTextures);
    }
}

void TexturePage::redraw()
{
    const TextureDocument shown = document();
    const bool isPalette = !shown.palette.empty();
    const bool isRange = shown.isRange && !isPalette;
    for (int row = 0; row < rowsOfStop; ++row) {
        form()->setRowVisible(m_from.firstRow + row, !isPalette);
        form()->setRowVisible(m_own.firstRow + row, isPalette);
        form()->setRowVisible(m_middle.firstRow + row, isRange && shown.textures.middle);
        form()->setRowVisible(m_to.firstRow + row, isRange);
    }
    form()->setRowVisible(m_entryRow, isPalette);
    form()->setRowVisible(m_ownColor, isPalette);
    form()->setRowVisible(m_fromColor, !isPalette);
    m_steps->setEnabled(shown.isRange);
    m_spacing->setEnabled(isRange);
    m_hasMiddle->setEnabled(isRange);
    m_ownColor->setEnabled(shown.colored);
    m_fromColor->setEnabled(shown.colored);
    m_toColor->setEnabled(shown.colored && isRange);
    m_path->setEnabled(shown.colored && isRange);
    m_canvas->setPainter(std::bind_front(paintTextures, shown));
}

void TexturePage::open()
{
    askToOpen(this, i18nc("@title:window", "Open Textures"), {fileFilter()},
              [this](const QString &path) { notice()->attempt([&] { setDocument(TextureDocument::read(path)); }); });
}

void TexturePage::save()
{
    askToSave(this, i18nc("@title:window", "Save Textures"), {fileFilter()}, u"textures.json"_s,
              [this](const QString &path) { notice()->attempt([&] { writeFile(path, document().toJson()); }); });
}

}
