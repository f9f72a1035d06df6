// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/regionpage.h"

#include "studio/mapcanvas.h"
#include "studio/zoomcanvas.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QHoverEvent>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// In the order of the list.
enum RegionScale { StandardScale, PageScale, FileScale };

}

RegionPage::RegionPage(std::function<TextureDocument()> ownTextures)
    : m_ownTextures(std::move(ownTextures))
    , m_readout(new QLabel)
    , m_canvas(new ZoomCanvas(u"regionMap"_s, i18n("Map of the regions")))
    , m_legend(new Canvas(u"regionLegend"_s, i18n("Legend")))
    , m_worker([this](const QString &message) {
        clear({});
        notice()->tell(message);
    })
{
    addButton(u"openRegions"_s, "document-open", i18nc("@action:button", "Open Regions…"), [this] {
        askToOpen(this, i18nc("@title:window", "Open Regions"), {i18n("Shapefiles, GeoJSON and pictures (*.shp *.geojson *.json *.png)")},
                  [this](const QString &path) { open({path, {}}); });
    });
    m_openTable = addButton(u"openTable"_s, "x-office-spreadsheet", i18nc("@action:button", "Open Table…"), [this] {
        askToOpen(this, i18nc("@title:window", "Open Table"), {i18n("CSV tables (*.csv *.tsv *.txt)")},
                  [this](const QString &path) { open({m_source.regions, path}); });
    });
    m_openTable->setEnabled(false);
    m_breaks = addComboBox(form(), u"breaks"_s, i18nc("@label:listbox", "Classes of:"),
                           {i18nc("@item:inlistbox", "Equal width"), i18nc("@item:inlistbox", "Equal count")});
    connect(m_breaks, &QComboBox::currentIndexChanged, this, &RegionPage::redraw);
    addChannel(m_texture, u"texture"_s, i18nc("@title:group", "Texture"));
    addChannel(m_color, u"color"_s, i18nc("@title:group", "Color"));
    addHeading(i18nc("@title:group", "Under the pointer"));
    m_readout->setObjectName("readout");
    m_readout->setTextFormat(Qt::PlainText);
    m_readout->setAlignment(Qt::AlignTop);
    // Its text must not move the controls.
    m_readout->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_readout->setFixedHeight(3 * fontMetrics().lineSpacing() + 2);
    form()->addRow(m_readout);
    addHint(ZoomCanvas::instructions());
    addCanvas(m_canvas);
    addCanvas(m_legend);
    m_legend->setHeightFollowsPicture();
    m_canvas->setAttribute(Qt::WA_Hover);
    m_canvas->installEventFilter(this);
    clear(i18n("Open a shapefile or GeoJSON, or a picture in which each region has a color of its own."));
}

void RegionPage::addChannel(Channel &channel, const QString &name, const QString &heading)
{
    addHeading(heading);
    channel.column = addComboBox(form(), name + "Column"_L1, i18nc("@label:listbox", "Column:"), {});
    channel.column->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    channel.classes = addSlider(form(), name + "Classes"_L1, i18nc("@label:slider", "Classes:"), numberText);
    channel.classes->setRange(2, RegionVariable::mostClasses);
    channel.classes->setValue(RegionVariable::usualClasses);
    channel.nominal = addCheckBox(form(), name + "Nominal"_L1, {}, i18nc("@option:check", "Numbers are codes"));
    channel.scale = addComboBox(form(), name + "Scale"_L1, i18nc("@label:listbox", "Scale:"),
                                {i18nc("@item:inlistbox", "Standard"), i18nc("@item:inlistbox", "From the Textures page"),
                                 i18nc("@item:inlistbox", "From a saved file…")});
    for (QWidget *control : std::initializer_list<QWidget *>{channel.column, channel.classes, channel.nominal, channel.scale}) {
        control->setAccessibleDescription(heading);
    }
    connect(channel.column, &QComboBox::activated, this, &RegionPage::redraw);
    connect(channel.classes, &QSlider::valueChanged, this, &RegionPage::redraw);
    connect(channel.nominal, &QCheckBox::toggled, this, &RegionPage::redraw);
    connect(channel.scale, &QComboBox::activated, this, [this, &channel] { askForScale(channel); });
}

void RegionPage::askForScale(Channel &channel)
{
    const auto show = [this, &channel] {
        if (const std::optional<TextureDocument> scale = scaleOf(channel)) {
            channel.classes->setValue(scale->steps);
        }
        redraw();
    };
    if (channel.scale->currentIndex() == FileScale) {
        // The list must be right if the dialog is canceled.
        channel.scale->setCurrentIndex(channel.saved ? FileScale : StandardScale);
        askToOpen(this, i18nc("@title:window", "Open Textures"), {i18n("Scenery textures (*.json)")},
                  [this, &channel, show](const QString &path) {
                      if (notice()->attempt([&] { channel.saved = TextureDocument::read(path); })) {
                          channel.scale->setCurrentIndex(FileScale);
                          show();
                      }
                  });
    }
    show();
}

void RegionPage::open(const RegionSource &source)
{
    m_source = source;
    m_openTable->setEnabled(true);
    notice()->hide();
    if (!source.hasShapes() && source.data.isEmpty()) {
        m_worker.start({});
        clear(i18n("Now open the table that has a row for each color of the picture."));
        return;
    }
    clear(i18n("Reading regions…"));
    m_worker.start([this, source](const std::stop_token &stop) {
        const auto report = [&](qint64 done, qint64 total) {
            constexpr int regionsPerReport = 500;
            if (stop.stop_requested()) {
                throw Error({});
            }
            if (done % regionsPerReport == 0) {
                m_worker.post(stop, [=, this] { m_canvas->setText(i18n("Reading regions… %1 of %2", done, total)); });
            }
        };
        try {
            m_worker.post(stop, [this, data = std::make_shared<const RegionData>(source, report)] { receive(data); });
        } catch (const Error &) {
            if (!stop.stop_requested()) {
                throw;
            }
        }
        return Worker::Delivery();
    });
}

void RegionPage::receive(const std::shared_ptr<const RegionData> &data)
{
    m_data = data;
    const QList<int> columns = data->dataColumns();
    for (const Channel *channel : {&m_texture, &m_color}) {
        channel->column->addItem(i18nc("@item:inlistbox no column", "None"));
        for (const QString &heading : data->headings()) {
            channel->column->addItem(printable(heading));
        }
        channel->column->setCurrentIndex(columns.value(channel == &m_texture ? 0 : 1, -1) + 1);
    }
    m_canvas->showAll();
    redraw();
    if (m_shading && !data->notes().isEmpty()) {
        QStringList sentences;
        for (const QString &note : data->notes()) {
            sentences.append(note.left(1).toUpper() + note.mid(1));
        }
        notice()->tell(sentences.join(u'\n'), Notice::Warning);
    }
}

void RegionPage::clear(const QString &text)
{
    m_data.reset();
    m_shading.reset();
    m_texture.column->clear();
    m_color.column->clear();
    m_canvas->setText(text);
    m_legend->setText({});
}

std::optional<RegionVariable> RegionPage::variableOf(const Channel &channel) const
{
    std::optional<RegionVariable> variable;
    if (channel.column->currentIndex() > 0) {
        variable = RegionVariable::of(*m_data,
                                      {channel.column->currentIndex() - 1, channel.classes->value(),
                                       static_cast<Classes::Breaks>(m_breaks->currentIndex()), channel.nominal->isChecked()});
    }
    channel.classes->setEnabled(variable && !variable->nominal);
    return variable;
}

std::optional<TextureDocument> RegionPage::scaleOf(const Channel &channel) const
{
    if (channel.scale->currentIndex() == StandardScale) {
        return std::nullopt;
    }
    return channel.scale->currentIndex() == PageScale ? m_ownTextures() : channel.saved;
}

void RegionPage::showEvent(QShowEvent *)
{
    redraw(); // The user's textures may have changed.
}

void RegionPage::redraw()
{
    if (!m_data) {
        return;
    }
    m_shading.reset();
    MapStyle style = regionMapStyle();
    const bool fits = notice()->attempt([&] {
        RegionShading shading{variableOf(m_texture), variableOf(m_color)};
        if (const std::optional<TextureDocument> scale = scaleOf(m_texture)) {
            scale->applyTextures(style.shading);
        }
        if (const std::optional<TextureDocument> scale = scaleOf(m_color)) {
            scale->applyColors(shading);
        }
        shading.check(style);
        m_shading = std::make_shared<const RegionShading>(std::move(shading));
    });
    if (!fits) {
        m_canvas->setText({});
        m_legend->setText({});
        return;
    }
    m_canvas->setPainter([data = m_data, shading = m_shading, style](const Frame &frame) {
        return paintRegionMap(*data, *shading, mapViewport(frame), styleIn(frame, style));
    });
    m_legend->setPainter(legendPainter(style, [shading = m_shading](const MapStyle &own) { return regionLegend(*shading, own); }));
}

bool RegionPage::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::HoverLeave) {
        m_readout->clear();
    } else if (m_shading && (event->type() == QEvent::HoverEnter || event->type() == QEvent::HoverMove)) {
        m_readout->setText(
            describeRegionAt(static_cast<QHoverEvent *>(event)->position(), *m_data, *m_shading, mapViewport(m_canvas->frame())));
    }
    return false;
}

}
